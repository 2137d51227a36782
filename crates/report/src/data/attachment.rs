//! The input workbook, as a file inside the PDF.

use typst::foundations::{Bytes, Dict, dict};

pub(super) fn describe(name: &str, file: &[u8]) -> Dict {
    dict! {
        "name" => name.replace(['/', '\\'], "_"),
        "mime-type" => mime_type(name),
        "file" => Bytes::new(file.to_vec()),
    }
}

fn mime_type(name: &str) -> &'static str {
    match name.rsplit('.').next().unwrap_or_default().to_lowercase().as_str() {
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "ods" => "application/vnd.oasis.opendocument.spreadsheet",
        "xls" => "application/vnd.ms-excel",
        _ => "application/octet-stream",
    }
}
