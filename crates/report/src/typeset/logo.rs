//! Tries the firm's logo on a page of its own, so that a fault in it is not blamed on the template.

use std::io::Cursor;

use image::ImageFormat;
use typst::diag::SourceDiagnostic;
use typst::foundations::{Bytes, Datetime, dict};
use typst::visualize::{ExchangeFormat, RasterImage};
use typst_as_lib::{TypstAsLibError, TypstEngine};
use typst_layout::PagedDocument;

use super::pdf_options;
use crate::fonts::FONTS;

const PAGE: &str = r#"#set text(font: ("Liberation Sans", "DejaVu Sans"))
#image(sys.inputs.logo, width: 100pt, height: 100pt)"#;

/// The logo in a form that PDF/A takes, or else Typst's words on why there is none.
pub fn printable_logo(logo: Vec<u8>) -> Result<Vec<u8>, String> {
    let Err(reason) = print(&logo) else { return Ok(logo) };
    // A JPEG goes into a PDF as it is, and PDF/A forbids one in a printer's inks that has no colour profile.
    jpeg_as_png(logo).ok_or(reason)
}

fn print(logo: &[u8]) -> Result<(), String> {
    let engine = TypstEngine::builder().fonts(FONTS.iter().cloned()).main_file(PAGE).comemo_evict_max_age(None).build();
    let compiled = engine.compile_with_input(dict! { "logo" => Bytes::new(logo.to_vec()) });
    let page: PagedDocument = compiled.output.map_err(|error| match error {
        TypstAsLibError::TypstSource(errors) => first_reason(&errors),
        other => other.to_string(),
    })?;
    // PDF/A wants a date, and any will do.
    typst_pdf::pdf(&page, &pdf_options(Datetime::from_ymd(2026, 1, 1))).map_err(|errors| first_reason(&errors))?;
    Ok(())
}

fn first_reason(errors: &[SourceDiagnostic]) -> String {
    errors.first().map(|error| error.message.to_string()).unwrap_or_default()
}

fn jpeg_as_png(jpeg: Vec<u8>) -> Option<Vec<u8>> {
    let decoded = RasterImage::plain(Bytes::new(jpeg), ExchangeFormat::Jpg).ok()?;
    let mut png = Cursor::new(Vec::new());
    decoded.dynamic().write_to(&mut png, ImageFormat::Png).ok()?;
    Some(png.into_inner())
}
