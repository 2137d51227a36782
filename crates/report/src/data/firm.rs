//! The firm's name, logo and colours.

use heatsheet_engine::Firm;
use typst::foundations::{Bytes, Dict, dict};
use typst::visualize::Color;

use crate::line_breaks::shown;

/// Of 255; text in a brighter colour is hard to read on white.
const BRIGHTEST: f64 = 110.0;
/// How bright red, green and blue look, as shares of white.
const BRIGHTNESS: [f64; 3] = [0.30, 0.59, 0.11];

pub(super) fn describe(firm: &Firm) -> Dict {
    dict! {
        "name" => shown(&firm.name),
        "address" => shown(firm.address.trim()),
        "logo" => firm.logo.clone().map(Bytes::new),
        "colour" => opaque(firm.colour()),
        "accent" => opaque(accent(firm)),
    }
}

/// The house colour. A pale one is darkened until text in it can be read on white.
pub(super) fn accent(firm: &Firm) -> [u8; 3] {
    let colour = firm.colour();
    let brightness: f64 = colour.iter().zip(BRIGHTNESS).map(|(&part, weight)| f64::from(part) * weight).sum();
    colour.map(|part| (f64::from(part) * (BRIGHTEST / brightness).min(1.0)) as u8)
}

fn opaque([red, green, blue]: [u8; 3]) -> Color {
    Color::from_u8(red, green, blue, u8::MAX)
}
