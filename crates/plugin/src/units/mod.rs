//! Units: which there are, how a typed one is converted, and how they are printed.
//!
//! A column, headline, axis or [`Text::quantity`](crate::Text::quantity) names its unit in plain letters: symbols, each
//! with an optional power, joined by spaces and a slash. All that follows the slash divides. `W/(m2 K)` is printed as
//! W/(m²·K), and a user may type `W/m²K` or `kcal/(h m2 K)` for it.
//!
//! | Kind | Symbols |
//! |---|---|
//! | Plain numbers | none, `pcs`, `fraction` (0 to 1), `%`, `‰` |
//! | Length, volume | `m`, `km`, `dm`, `cm`, `mm`, `um`, `in`, `ft`, `yd`, `l` |
//! | Time | `s`, `min`, `h`, `day`; `year`, which is not converted to the others |
//! | Energy, power | `J`, `kJ`, `MJ`, `GJ`, `kcal`, `Wh`, `kWh`, `MWh`, `Btu`; `mW`, `W`, `kW`, `MW` |
//! | Mass | `ug`, `mg`, `g`, `kg`, `t`, `lb` |
//! | Temperature | `degC` for a temperature, `K` for a difference |
//! | Pressure, force | `mPa`, `Pa`, `hPa`, `kPa`, `MPa`, `mbar`, `bar`, `psi`; `N`, `kN` |
//! | Others | `deg`, `rad`; `V`, `kV`, `A`, `ohm`; `lx`, `klx` |
//! | Money | `money`, printed as the firm's currency |
//! | Never converted | `dB`, `dB(A)`, `Hz`, `rpm`, `VA`, `kVA`, `mA`, `ppm`, `lm`, `cd`, `met`, `clo`, `person` and more |
//!
//! The program takes any other unit too: it prints it as declared, and accepts no other in its place. But such a unit
//! is often a slip, so a plugin's tests fail on it unless it is named in
//! [`Bench::with_own_units`](crate::testing::Bench::with_own_units).
//!
//! ```
//! use heatsheet_plugin::units;
//!
//! assert_eq!(units::conversion("l/s", "m3/h").map(|to_own| to_own.apply(10.0)), Some(36.0));
//! assert_eq!(units::conversion("K", "degC"), None);
//! assert_eq!(units::typeset("W/(m2 K)", |_| None), "W/(m²·K)");
//! ```

mod convert;
mod declared;
mod money;
mod parse;
mod print;
mod table;
#[cfg(test)]
mod tests;
mod trade;

pub use convert::{Conversion, conversion, header_conversion, is_known, others_for, tidy};
pub(crate) use declared::find_slip;
pub use money::{currency, is_money, is_part_or_multiple, is_price, multiplier};
pub use print::{after_number, join, larger_unit, typeset};
pub use table::{CELSIUS, FRACTION, METRE, MONEY, PER_CENT};
