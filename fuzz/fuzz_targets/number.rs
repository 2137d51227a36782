#![no_main]

use heatsheet_fuzz::{COLUMN_UNITS, number};
use heatsheet_plugin::units;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let typed = number::parse(text);
    // What Rust reads as a finite number, we read as the same number or refuse.
    if let (Some(typed), Ok(plain)) = (&typed, text.parse::<f64>()) {
        assert!(!typed.unit.is_empty() || typed.value == plain);
    }
    let Some(typed) = typed else { return };
    assert!(typed.value.is_finite() && units::tidy(typed.value).is_finite());
    if let Some((_, grouped)) = typed.grouped {
        assert!((grouped - typed.value * 1000.0).abs() < 1e-6);
    }
    for conversion in COLUMN_UNITS.iter().filter_map(|own| units::conversion(&typed.unit, own)) {
        assert!(!conversion.apply(typed.value).is_nan());
    }
});
