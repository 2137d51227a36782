//! The one table of symbols: their spellings, sizes and printed forms.

/// A share of a whole, from 0 to 1. It is printed as a bare number.
pub const FRACTION: &str = "fraction";
/// A share of a whole, from 0 to 100.
pub const PER_CENT: &str = "%";
/// A temperature. A difference of temperatures is in `K`, and neither is taken for the other.
pub const CELSIUS: &str = "degC";
/// The unit of plans.
pub const METRE: &str = "m";
/// An amount in the firm's currency, whichever that is.
pub const MONEY: &str = "money";

/// The powers of the base quantities. Energy and pressure count as such, since nobody writes them as kg, m and s.
pub(super) type Kind = [i32; 13];

const fn base(index: usize, power: i32) -> Kind {
    let mut kind = NUMBER;
    kind[index] = power;
    kind
}

const fn per_time(mut kind: Kind) -> Kind {
    kind[1] -= 1;
    kind
}

pub(super) const NUMBER: Kind = [0; 13];
const LENGTH: Kind = base(0, 1);
const AREA: Kind = base(0, 2);
const VOLUME: Kind = base(0, 3);
const TIME: Kind = base(1, 1);
const ENERGY: Kind = base(2, 1);
const POWER: Kind = per_time(ENERGY);
const MASS: Kind = base(3, 1);
const TEMPERATURE_STEP: Kind = base(4, 1);
const PRESSURE: Kind = base(5, 1);
const FORCE: Kind = base(6, 1);
const ANGLE: Kind = base(7, 1);
/// Apart from time: kWh a year are no watts.
const YEAR: Kind = base(8, 1);
const VOLTAGE: Kind = base(9, 1);
const CURRENT: Kind = base(10, 1);
const RESISTANCE: Kind = base(11, 1);
const ILLUMINANCE: Kind = base(12, 1);

/// In metres.
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
/// In joules: the International Table's.
const BTU: f64 = 1_055.055_852_62;

/// How much of what a unit is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Measure {
    pub size: f64,
    pub kind: Kind,
}

pub(super) struct Symbol {
    /// With spaces between them.
    spellings: &'static str,
    /// `None` for a symbol that stands only for itself, and means nothing in a column that does not have it.
    pub measure: Option<Measure>,
    /// What is not printed as it is declared, in any language.
    pub printed: &'static [(&'static str, &'static str)],
}

impl Symbol {
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.spellings.split(' ')
    }

    const fn printed(self, printed: &'static [(&'static str, &'static str)]) -> Self {
        Self { printed, ..self }
    }
}

const fn symbol(spellings: &'static str, size: f64, kind: Kind) -> Symbol {
    Symbol { spellings, measure: Some(Measure { size, kind }), printed: &[] }
}

const fn unconverted(spellings: &'static str) -> Symbol {
    Symbol { spellings, measure: None, printed: &[] }
}

/// There is no millikelvin: `mK` is metre kelvin.
pub(super) const SYMBOLS: &[Symbol] = &[
    symbol("fraction pcs pc ks x ×", 1.0, NUMBER).printed(&[(FRACTION, "")]),
    symbol("% percent procent", 0.01, NUMBER),
    symbol("‰", 0.001, NUMBER),
    symbol("m metre metres meter meters metr metry metrů bm", 1.0, LENGTH).printed(&[("m2", "m²"), ("m3", "m³")]),
    symbol("km", 1e3, LENGTH),
    symbol("dm", 0.1, LENGTH).printed(&[("dm3", "dm³")]),
    symbol("cm", 0.01, LENGTH).printed(&[("cm2", "cm²"), ("cm3", "cm³")]),
    symbol("mm", 1e-3, LENGTH).printed(&[("mm2", "mm²")]),
    symbol("um µm μm", 1e-6, LENGTH).printed(&[("um", "µm")]),
    symbol("in ins inch inches palec palce palců coul", INCH, LENGTH),
    symbol("ft foot feet", FOOT, LENGTH),
    symbol("yd yard yards", 3.0 * FOOT, LENGTH),
    symbol("sqm", 1.0, AREA),
    symbol("sqft", FOOT * FOOT, AREA),
    symbol("l ltr litre litres liter liters litr litry litrů", 1e-3, VOLUME),
    symbol("cfm", FOOT * FOOT * FOOT / 60.0, per_time(VOLUME)),
    symbol("lps", 1e-3, per_time(VOLUME)),
    symbol("lpm", 1e-3 / 60.0, per_time(VOLUME)),
    symbol("fpm", FOOT / 60.0, per_time(LENGTH)),
    symbol("mph", 5280.0 * FOOT / 3600.0, per_time(LENGTH)),
    symbol("ach", 1.0 / 3600.0, per_time(NUMBER)),
    // Air changes, as in ac/h.
    symbol("ac", 1.0, NUMBER),
    symbol("s sec second seconds", 1.0, TIME).printed(&[("s2", "s²")]),
    symbol("min minute minutes", 60.0, TIME),
    symbol("h hr hrs hod hour hours", 3600.0, TIME),
    symbol("d day days den dny dní dnů", 86_400.0, TIME),
    symbol("a yr year years rok roky let", 1.0, YEAR),
    symbol("J", 1.0, ENERGY),
    symbol("kJ", 1e3, ENERGY),
    symbol("MJ", 1e6, ENERGY),
    symbol("GJ", 1e9, ENERGY),
    symbol("kcal", 4186.8, ENERGY),
    symbol("Wh", 3600.0, ENERGY),
    symbol("kWh", 3.6e6, ENERGY),
    symbol("MWh", 3.6e9, ENERGY),
    symbol("Btu Btus BThU", BTU, ENERGY),
    symbol("kBtu", 1e3 * BTU, ENERGY),
    symbol("therm therms", 1e5 * BTU, ENERGY),
    symbol("Btuh", BTU / 3600.0, POWER),
    symbol("kBtuh MBH", 1e3 * BTU / 3600.0, POWER),
    symbol("W watts", 1.0, POWER),
    symbol("kW", 1e3, POWER),
    symbol("MW", 1e6, POWER),
    symbol("mW", 1e-3, POWER),
    symbol("kg", 1.0, MASS),
    symbol("g", 1e-3, MASS),
    symbol("mg", 1e-6, MASS),
    symbol("ug µg μg", 1e-9, MASS),
    symbol("t", 1e3, MASS),
    symbol("lb lbs", 0.453_592_37, MASS),
    symbol("K °C degC", 1.0, TEMPERATURE_STEP).printed(&[(CELSIUS, "°C"), ("K2", "K²"), ("K4", "K⁴")]),
    symbol("°F degF", 5.0 / 9.0, TEMPERATURE_STEP),
    symbol("Pa", 1.0, PRESSURE),
    symbol("hPa mbar", 100.0, PRESSURE),
    symbol("kPa", 1e3, PRESSURE),
    symbol("MPa", 1e6, PRESSURE),
    symbol("mPa", 1e-3, PRESSURE),
    symbol("bar", 1e5, PRESSURE),
    symbol("psi", 6_894.757_293_168, PRESSURE),
    symbol("N", 1.0, FORCE),
    symbol("kN", 1e3, FORCE),
    symbol("° deg degree degrees", 1.0, ANGLE).printed(&[("deg", "°"), ("degree", "°")]),
    symbol("rad", 180.0 / std::f64::consts::PI, ANGLE),
    symbol("V", 1.0, VOLTAGE),
    symbol("kV", 1e3, VOLTAGE),
    symbol("A", 1.0, CURRENT),
    symbol("ohm Ω \u{2126}", 1.0, RESISTANCE).printed(&[("ohm", "Ω")]),
    symbol("lx lux", 1.0, ILLUMINANCE),
    symbol("klx", 1e3, ILLUMINANCE),
    // Each of these spellings is a unit of its own.
    unconverted(MONEY),
    unconverted("dB dBA dB(A) dB(C) Hz kHz rpm"),
    unconverted("VA kVA MVA var kvar mA mV Ah Wp kWp GW GWh TJ"),
    unconverted("lm cd sr nm ha ml ms week month"),
    unconverted("ppm ppb mol mmol kmol °dH pH CO2 CO2e"),
    unconverted("GPa MN Nm atm mmH2O mH2O mmHg"),
    unconverted("met clo person persons"),
];

/// What a typed symbol measures. Case may be wrong, unless it is all that tells mega from milli.
pub(super) fn lookup(typed: &str) -> Option<Measure> {
    find_measure(|spelling| spelling == typed)
        .or_else(|| find_measure(|spelling| spelling.eq_ignore_ascii_case(typed) && !needs_case(spelling)))
}

fn find_measure(matches: impl Fn(&str) -> bool) -> Option<Measure> {
    SYMBOLS.iter().find_map(|symbol| symbol.measure.filter(|_| symbol.spellings().any(&matches)))
}

fn needs_case(spelling: &str) -> bool {
    spelling.starts_with('M') || matches!(spelling, "mW" | "mPa")
}

/// Whether a word, in any case, is in a list with spaces between its items.
pub(super) fn is_listed(list: &str, word: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|listed| listed == word)
}
