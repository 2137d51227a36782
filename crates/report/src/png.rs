//! Figures as PNG files, laid out and lettered as in the report.

use std::sync::Arc;

use heatsheet_engine::{Firm, Translator};
use heatsheet_plugin::figure::{Figure, Point};
use heatsheet_plugin::{Text, text};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use rayon::prelude::*;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{self, fontdb};

use crate::fonts::FONTS;
use crate::picture::{self, Look, Svg};

/// In pixels a point. The finest is sharp in print, at 216 dpi, and small lettering can still be read at the coarsest.
const FINEST: f64 = 3.0;
const COARSEST: f64 = 1.5;
/// For all pictures together: the time and the file's size grow with it.
const PIXELS: f64 = 40e6;

/// A figure as a picture file.
pub struct Png {
    /// The file.
    pub bytes: Vec<u8>,
    /// Its width and height in points, at which its lettering has the report's size.
    pub size: Point,
}

/// The figure itself, or for a plan that is too crowded for one page, an overview and then its parts.
pub fn legible_parts(figure: &Figure, translator: &Translator) -> Vec<Figure> {
    let parts = picture::parts(figure, translator);
    if parts.is_empty() { vec![figure.clone()] } else { parts }
}

/// A picture of each figure, at most as large as `room` in points. The same figures give the same bytes.
pub fn pngs(figures: &[Figure], room: Point, firm: &Firm, translator: &Translator) -> Result<Vec<Png>, Text> {
    let look = Look { translator, accent: firm.colour(), palette: &[] };
    let drawn: Vec<Svg> = figures.par_iter().map(|figure| picture::svg(figure, room, &look)).collect();
    let area: f64 = drawn.iter().map(|svg| svg.size[0] * svg.size[1]).sum();
    let resolution = (PIXELS / area).sqrt().clamp(COARSEST, FINEST);
    let lettering = lettering();
    drawn.par_iter().map(|svg| png(svg, resolution, &lettering)).collect()
}

/// With the report's fonts alone. Typst is not asked to letter the pictures, as it would keep every label in its cache.
fn lettering() -> usvg::Options<'static> {
    let mut fonts = fontdb::Database::new();
    for font in FONTS.iter() {
        fonts.load_font_source(fontdb::Source::Binary(Arc::new(font.data().clone())));
    }
    usvg::Options { font_family: FONTS[0].info().family.clone(), fontdb: Arc::new(fonts), ..usvg::Options::default() }
}

fn png(&Svg { ref text, size }: &Svg, resolution: f64, lettering: &usvg::Options<'_>) -> Result<Png, Text> {
    let [width, height] = size.map(|points| (points * resolution).round() as u32);
    let tree = usvg::Tree::from_str(text, lettering).map_err(failure)?;
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| failure(format!("{width} × {height}")))?;
    pixmap.fill(Color::WHITE);
    let scale = Transform::from_scale(width as f32 / tree.size().width(), height as f32 / tree.size().height());
    resvg::render(&tree, scale, &mut pixmap.as_mut());

    // No pixel is transparent, so it does not matter that the pixmap's colours are multiplied by their alpha.
    let mut bytes = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut bytes, CompressionType::Level(2), FilterType::NoFilter);
    encoder.write_image(pixmap.data(), width, height, ExtendedColorType::Rgba8).map_err(failure)?;
    Ok(Png { bytes, size })
}

fn failure(reason: impl ToString) -> Text {
    text!("report.picture-failed", reason = reason.to_string())
}

#[cfg(test)]
mod tests {
    use heatsheet_engine::Words;
    use heatsheet_plugin::figure::{Area, Drawing, Style};

    use super::*;

    #[test]
    fn any_name_is_lettered_as_text() {
        let translator = Translator::english(&Words::new(&[crate::TEXTS]).unwrap());
        let names = ["", "Ložnice", "<g/>", "&amp;", "&", "a\u{ffff}\u{1}", "חדר 2", "☃"];
        let figures = names.map(|name| {
            let mut room = Area::new([[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]], Style::Empty);
            room.label.push(name.into());
            let mut plan = Drawing::plan();
            plan.area(room);
            Figure::new("plan", "Plan".into(), plan)
        });
        let pictures = pngs(&figures, [100.0, 80.0], &Firm::default(), &translator).unwrap();
        let distinct: std::collections::HashSet<_> = pictures.iter().map(|picture| &picture.bytes).collect();
        assert_eq!(distinct.len(), names.len());
    }
}
