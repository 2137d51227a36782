//! How a file says which revision of its job it shows: by one word among its properties.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const PREFIX: &str = "heatsheet-revision=";

/// The word for this revision. It needs no escaping in XML or in a PDF.
pub fn of(revision: &str) -> String {
    format!("{PREFIX}{}", utf8_percent_encode(revision, NON_ALPHANUMERIC))
}

/// The revision that the last such word in these properties names.
pub fn find_in(properties: &str) -> Option<String> {
    let (_, rest) = properties.rsplit_once(PREFIX)?;
    let encoded = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '%').next()?;
    Some(percent_decode_str(encoded).decode_utf8_lossy().into_owned())
}

#[cfg(test)]
#[test]
fn any_revision_is_read_back() {
    for revision in ["", "B", "2.1 <změna>, 50 %"] {
        assert_eq!(find_in(&format!("<a>{}</a>", of(revision))).as_deref(), Some(revision));
    }
    assert_eq!(find_in("<a>B</a>"), None);
}
