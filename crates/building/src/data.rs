//! Reading the shipped CSV files.

use std::collections::HashMap;

use heatsheet_plugin::{Text, text};

/// One line of a file, by its column names.
pub struct Line(HashMap<String, String>);

impl Line {
    /// Empty for a column that the file does not have.
    pub fn text(&self, column: &str) -> &str {
        self.0.get(column).map_or("", String::as_str)
    }

    pub fn number(&self, column: &str) -> Option<f64> {
        self.text(column).parse().ok()
    }

    /// The publication that a column names by its key. A test holds the files to these keys.
    pub fn source(&self, column: &str) -> Text {
        match self.text(column) {
            "climate_cz" => text!("building.source.climate-cz"),
            "climate_cz_second" => text!("building.source.climate-cz-second"),
            "climate_uk" => text!("building.source.climate-uk"),
            "climate_pl" => text!("building.source.climate-pl"),
            "climate_ua" => text!("building.source.climate-ua"),
            "tzb_info" => text!("building.source.tzb-info"),
            "czech_design" => text!("building.source.czech-design"),
            "en_12524" => text!("building.source.en-12524"),
            "csn_73_0540" => text!("building.source.csn-73-0540"),
            "iso_10456" => text!("building.source.iso-10456"),
            "current_products" => text!("building.source.current-products"),
            "spanish_catalogue" => text!("building.source.spanish-catalogue"),
            "typical" => text!("building.source.typical"),
            other => other.into(),
        }
    }
}

pub fn lines(file: &str) -> Vec<Line> {
    csv::Reader::from_reader(file.as_bytes()).deserialize().flatten().map(Line).collect()
}
