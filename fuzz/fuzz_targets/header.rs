#![no_main]

use heatsheet_fuzz::{COLUMN_UNITS, header};
use heatsheet_plugin::units;

libfuzzer_sys::fuzz_target!(|text: &str| {
    units::is_known(header::bare_unit(text));
    for reading in header::readings(text) {
        assert!(!reading.name.is_empty() && text.contains(reading.name) && text.contains(reading.unit));
        // A plugin may declare any unit, and it must match itself.
        if reading.unit.len() <= 40 {
            assert_eq!(units::conversion(reading.unit, reading.unit), Some(units::Conversion::NONE));
        }
        for conversion in COLUMN_UNITS.iter().filter_map(|own| units::header_conversion(reading.unit, own)) {
            assert!(conversion.apply(2.0).is_finite() && conversion.apply(2.0) > conversion.apply(1.0));
        }
    }
});
