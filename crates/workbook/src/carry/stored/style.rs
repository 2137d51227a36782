//! How a cell looks: its number format, font, fill, borders and alignment.

use calamine::{BorderStyle, Borders, FillPattern, Font, FontStyle, FontWeight, HorizontalAlignment, UnderlineStyle};
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, FormatUnderline};

use crate::read::formats::number_format::NumberFormat;

/// Excel shows these two formats, a date and a date with its time, as the user's country does.
const LOCAL_DATES: [u32; 2] = [14, 22];
/// From here on, a number format is one that the file defines.
const FIRST_CUSTOM: u32 = 164;
const BLACK: Color = Color::RGB(0);

#[derive(Clone, Default)]
pub struct Style {
    /// Of a built-in number format; 0 is General.
    number_index: u8,
    /// Of any other.
    number_code: String,
    look: calamine::Style,
}

impl Style {
    pub fn with_number_format(code: String) -> Self {
        Self { number_code: code, ..Self::default() }
    }

    pub fn local_date() -> Self {
        Self { number_index: LOCAL_DATES[0] as u8, ..Self::default() }
    }

    pub fn of(style: &calamine::Style) -> Self {
        let mut own = Self { look: style.clone(), ..Self::default() };
        let Some(format) = &style.number_format else { return own };
        let id = format.format_id.unwrap_or(0);
        // calamine calls any built-in format that it has no code for General.
        if format.format_code != "General" && !LOCAL_DATES.contains(&id) {
            own.number_code.clone_from(&format.format_code);
        } else if id < FIRST_CUSTOM {
            own.number_index = id as u8;
        }
        own
    }

    pub fn has_fill(&self) -> bool {
        self.fill().is_some()
    }

    pub fn has_number_format(&self) -> bool {
        self.number_index != 0 || !self.number_code.is_empty()
    }

    /// Whether the number format shows per cents, or a word that may be a unit.
    pub fn states_unit(&self) -> bool {
        let format = match self.number_code.as_str() {
            "" => NumberFormat::built_in(self.number_index.into()),
            code => NumberFormat::parse(code),
        };
        format.adds_meaning()
    }

    /// For a cell that is wholly the user's.
    pub fn format(&self) -> Format {
        let mut format = self.marks_over(self.number_format_over(Format::new()));
        if let Some(size) = self.look.font.as_ref().and_then(|font| font.size) {
            format = format.set_font_size(size);
        }
        if let Some(borders) = &self.look.borders {
            format = with_borders(format, borders);
        }
        if let Some(alignment) = &self.look.alignment {
            format = format.set_align(horizontal(alignment.horizontal));
            if alignment.wrap_text {
                format = format.set_text_wrap().set_align(FormatAlign::Top);
            }
        }
        format
    }

    /// The number format is part of a number's meaning: it may show a date, per cents or a unit.
    pub fn number_format_over(&self, format: Format) -> Format {
        // A cell that is written with no format at all would take its column's, which may be a unit.
        let code = if self.has_number_format() { &self.number_code } else { "General" };
        format.set_num_format(code).set_num_format_index(self.number_index)
    }

    /// Adds what people mark a cell with: bold, colours and the like.
    pub fn marks_over(&self, mut format: Format) -> Format {
        if let Some(font) = &self.look.font {
            format = with_font(format, font);
        }
        if let Some(fill) = self.fill() {
            format = format.set_background_color(fill);
        }
        format
    }

    fn fill(&self) -> Option<Color> {
        let fill = self.look.fill.as_ref().filter(|fill| fill.pattern == FillPattern::Solid)?;
        fill.foreground_color.as_ref().map(colour)
    }
}

fn colour(colour: &calamine::Color) -> Color {
    Color::RGB(u32::from_be_bytes([0, colour.red, colour.green, colour.blue]))
}

fn with_font(mut format: Format, font: &Font) -> Format {
    if font.weight == FontWeight::Bold {
        format = format.set_bold();
    }
    if font.style == FontStyle::Italic {
        format = format.set_italic();
    }
    if font.underline != UnderlineStyle::None {
        format = format.set_underline(FormatUnderline::Single);
    }
    if font.strikethrough {
        format = format.set_font_strikethrough();
    }
    match font.color.as_ref().map(colour) {
        Some(ink) if ink != BLACK => format.set_font_color(ink),
        _ => format,
    }
}

fn with_borders(format: Format, borders: &Borders) -> Format {
    format
        .set_border_left(line(borders.left.style))
        .set_border_right(line(borders.right.style))
        .set_border_top(line(borders.top.style))
        .set_border_bottom(line(borders.bottom.style))
}

fn line(style: BorderStyle) -> FormatBorder {
    match style {
        BorderStyle::None => FormatBorder::None,
        BorderStyle::Medium => FormatBorder::Medium,
        BorderStyle::Thick => FormatBorder::Thick,
        BorderStyle::Double => FormatBorder::Double,
        _ => FormatBorder::Thin,
    }
}

fn horizontal(alignment: HorizontalAlignment) -> FormatAlign {
    match alignment {
        HorizontalAlignment::Left => FormatAlign::Left,
        HorizontalAlignment::Center => FormatAlign::Center,
        HorizontalAlignment::CenterContinuous => FormatAlign::CenterAcross,
        HorizontalAlignment::Right => FormatAlign::Right,
        _ => FormatAlign::General,
    }
}
