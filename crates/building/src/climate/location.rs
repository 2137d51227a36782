//! The places of the shipped climate tables, and which of them a typed name means.

use std::sync::LazyLock;

use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use crate::data::{self, Line};

/// What may follow the area of a British postcode, with 9 for a digit and A for a letter.
const POSTCODE_ENDINGS: [&str; 6] = ["9", "99", "9A", "99AA", "999AA", "9A9AA"];
/// In a shorter name one wrong letter makes another name, not a misspelling.
const SHORTEST_MISSPELT_NAME: usize = 4;
/// From this many letters on, a name with two wrong ones is still more likely a slip than a village.
const LONG_NAME: usize = 12;

/// A town, postcode area or zone of the shipped tables.
#[derive(Debug)]
pub struct Location {
    /// `cz`, `uk`, `pl` or `ua`.
    pub country: &'static str,
    /// As its table spells it: a town, a postcode area or a zone.
    pub name: String,
    /// For the design day, degC; none if its table has none.
    pub outdoor_temp: Option<f64>,
    /// Of the outdoor air, degC.
    pub annual_mean_temp: Option<f64>,
    /// Of the outdoor air in the heating season, degC.
    pub season_mean_temp: Option<f64>,
    /// The length of the heating season.
    pub season_days: Option<f64>,
    /// In a year, to a base of 15.5 degC; only the British table has them.
    pub degree_days: Option<f64>,
    /// The figure that the same source gives for the place's region, if it is another one.
    pub region_degree_days: Option<f64>,
    /// The publication, for the report.
    pub source: Text,
    /// The weather station or region.
    detail: String,
}

pub(crate) static LOCATIONS: LazyLock<Vec<Location>> = LazyLock::new(|| {
    let tables = [
        ("cz", "place", include_str!("../../data/climate_cz.csv")),
        ("uk", "postcode_area", include_str!("../../data/climate_uk.csv")),
        ("pl", "zone", include_str!("../../data/climate_pl.csv")),
        ("ua", "place", include_str!("../../data/climate_ua.csv")),
    ];
    let mut locations = Vec::new();
    for (country, name_column, file) in tables {
        locations.extend(data::lines(file).iter().map(|line| Location::new(country, name_column, line)));
    }
    locations
});

impl Location {
    fn new(country: &'static str, name_column: &str, line: &Line) -> Self {
        // The daily mean temperature at which the heating season starts by that country's rule.
        let season_start = if country == "ua" { 8 } else { 13 };
        Self {
            country,
            name: line.text(name_column).to_owned(),
            outdoor_temp: line.number("design_outdoor_temp"),
            annual_mean_temp: line.number("annual_mean_temp"),
            season_mean_temp: line.number(&format!("season_mean_temp_{season_start}")),
            season_days: line.number(&format!("season_days_{season_start}")),
            degree_days: line.number("degree_days"),
            region_degree_days: line.number("region_degree_days"),
            source: line.source("source"),
            detail: [line.text("station"), line.text("region")].concat(),
        }
    }

    /// True for a postcode area.
    pub fn is_british(&self) -> bool {
        self.country == "uk"
    }

    /// True outside Czechia.
    pub fn is_abroad(&self) -> bool {
        self.country != "cz"
    }

    /// What to type for it. Codes such as `IV` say little, and may be ambiguous, without their country.
    pub fn spelling(&self) -> String {
        if matches!(self.country, "uk" | "pl") { format!("{}:{}", self.country, self.name) } else { self.name.clone() }
    }

    /// What a reader of the report calls it.
    pub fn title(&self) -> Text {
        match self.country {
            "uk" => text!("building.postcode-area", name = &self.name),
            "pl" => text!("building.polish-zone", name = &self.name),
            _ => Text::from(&self.name),
        }
    }

    /// Where its figures come from, for `Output::assumed`.
    pub fn origin(&self) -> Source {
        Source::LookedUp(text!("building.looked-up", name = self.title(), source = self.source.clone()))
    }

    /// The location that `typed` names, or the error to show.
    pub fn find(typed: &str) -> Result<&'static Self, Text> {
        let (country, name) = match typed.split_once(':') {
            Some((country, name)) => (Some(fold(country)), name),
            None => (None, typed),
        };
        let in_country = LOCATIONS.iter().filter(|known| country.as_ref().is_none_or(|typed| typed == known.country));
        let plain = plain_name(name);
        let matches: Vec<&Self> = in_country.clone().filter(|known| known.is_named(&plain)).collect();
        match matches.as_slice() {
            [only] => Ok(only),
            [] => {
                let near: Vec<String> = in_country.filter(|known| known.resembles(name)).map(Self::spelling).collect();
                Err(if near.is_empty() {
                    text!("building.unknown-location", typed = typed)
                } else {
                    text!("building.misspelt-location", typed = typed, near = Text::list(near))
                })
            }
            several => {
                let matches = Text::list(several.iter().map(|known| known.spelling()));
                Err(text!("input.ambiguous-reference", typed = typed, matches = matches))
            }
        }
    }

    fn is_named(&self, plain: &str) -> bool {
        let own = plain_name(&self.name);
        own == plain || (self.is_british() && postcode_area(plain) == Some(&own))
    }

    /// Whether `typed` is this town misspelt, cut short, or followed by one of its quarters. Mere likeness is not
    /// enough: a village of like spelling may lie at the other end of the country.
    fn resembles(&self, typed: &str) -> bool {
        let (own, plain) = (plain_name(&self.name), plain_name(typed));
        let letters = own.chars().count();
        if letters < SHORTEST_MISSPELT_NAME {
            return false;
        }
        let slips_allowed = if letters < LONG_NAME { 1 } else { 2 };
        let is_misspelt = strsim::osa_distance(&own, &plain) <= slips_allowed;
        let is_cut_short = self.name.split([' ', '-']).any(|word| fold(word) == plain);
        let quarter = plain.strip_prefix(&own);
        let is_quarter = quarter.is_some_and(|quarter| quarter.starts_with(|c: char| !c.is_alphabetic()));
        is_misspelt || is_cut_short || is_quarter
    }

    pub(crate) fn suggestion(&self) -> Suggestion {
        let temp = self.outdoor_temp.map(|temp| format!("{temp} °C")).unwrap_or_default();
        let label = |temp: &str| {
            let parts = [&self.country.to_uppercase(), self.detail.as_str(), temp];
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
        };
        Suggestion::new(self.spelling(), [("en", label(&temp)), ("cs", label(&temp.replace('.', ",")))])
    }
}

/// Czechs write the “nad” of a town on a river in full or as “n.”, and Ukrainians have three signs for the apostrophe.
fn plain_name(name: &str) -> String {
    fold(&name.replace(" n.", " nad").replace(['’', 'ʼ'], "'"))
}

/// The letters with which a British postcode begins, if `plain` is a whole one or its first half.
fn postcode_area(plain: &str) -> Option<&str> {
    let (area, ending) = plain.split_at(plain.find(|c: char| c.is_ascii_digit())?);
    let shape: String = ending
        .chars()
        .map(|c| match c {
            '0'..='9' => '9',
            'a'..='z' => 'A',
            _ => '?',
        })
        .collect();
    POSTCODE_ENDINGS.contains(&shape.as_str()).then_some(area)
}
