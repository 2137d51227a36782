//! Numbers and units as people write them.

use heatsheet_plugin::{text, units};

use super::Translator;

const SIGNIFICANT_FIGURES: usize = 4;
/// A number with no more figures than this was probably typed, and is shown whole.
const TYPED_FIGURES: usize = 7;

impl Translator {
    /// To so many decimals; without, a typed number whole and any other to four significant figures.
    pub fn number(&self, value: f64, decimals: Option<u8>) -> String {
        let is_far_from_one = value.abs() >= 1e12 || (decimals.is_none() && value != 0.0 && value.abs() < 1e-4);
        if is_far_from_one {
            return self.scientific(value);
        }
        let digits = match decimals {
            Some(decimals) => format!("{:.*}", usize::from(decimals), round_half_away(value.abs(), decimals)),
            None if figures(value) <= TYPED_FIGURES => value.abs().to_string(),
            None => {
                let decimals = (SIGNIFICANT_FIGURES as f64 - 1.0 - value.abs().log10().floor()).max(0.0) as usize;
                let rounded = format!("{:.*}", decimals, value.abs());
                if decimals == 0 { rounded } else { rounded.trim_end_matches('0').trim_end_matches('.').to_owned() }
            }
        };
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut shown = String::new();
        if value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) {
            shown.push('−');
        }
        for (position, digit) in whole.char_indices() {
            if position > 0 && (whole.len() - position) % 3 == 0 {
                shown.push_str(&self.group_mark);
            }
            shown.push(digit);
        }
        if fraction.is_empty() { shown } else { shown + &self.decimal_mark + fraction }
    }

    /// With all its digits and no groups, as a cell of the general format shows it.
    pub(crate) fn number_as_typed(&self, value: f64) -> String {
        units::tidy(value).to_string().replace('.', &self.decimal_mark)
    }

    /// A [`number`](Self::number) and its unit, as they are printed together.
    pub fn quantity(&self, value: f64, unit: &str, decimals: Option<u8>) -> String {
        self.with_unit(self.number(value, decimals), unit)
    }

    /// A unit as it is printed: `W/(m2 K)` gives `W/(m²·K)`. Empty for a fraction, and for money with no currency.
    pub fn unit(&self, unit: &str) -> String {
        units::typeset(unit, |symbol| self.translate_symbol(symbol, symbol == unit))
    }

    /// A symbol that depends on the language or on the firm.
    fn translate_symbol(&self, symbol: &str, stands_alone: bool) -> Option<String> {
        match symbol {
            units::MONEY if !self.currency.is_empty() || stands_alone => Some(self.currency.clone()),
            units::MONEY => Some(self.say(&text!("word.currency"))),
            _ => self.words.entry(&format!("unit.{symbol}")).map(|entry| self.pick(&entry.text).to_owned()),
        }
    }

    /// Such as `Area [m²]`.
    pub fn heading(&self, label: &str, unit: &str) -> String {
        match self.unit(unit).as_str() {
            "" => label.to_owned(),
            unit => format!("{label} [{unit}]"),
        }
    }

    pub(super) fn with_unit(&self, number: String, unit: &str) -> String {
        self.join(&number, &self.unit(units::after_number(unit)))
    }

    /// A worded number and a printed unit: `20 °C`, `457 Kč`, `£457`, `£0.25/kWh`.
    pub fn join(&self, number: &str, unit: &str) -> String {
        match self.after_leading_currency(unit) {
            Some(rest) => self.behind_currency(number) + rest,
            None => units::join(number, unit),
        }
    }

    /// The same as two parts, for a figure and a unit that are set apart: `£0.25` and `/kWh`.
    pub fn figure_and_unit(&self, number: &str, unit: &str) -> (String, String) {
        match self.after_leading_currency(unit) {
            Some(rest) => (self.behind_currency(number), rest.to_owned()),
            None => (number.to_owned(), unit.to_owned()),
        }
    }

    /// The rest of a printed unit that begins with a currency which stands before its amount.
    pub fn after_leading_currency<'a>(&self, unit: &'a str) -> Option<&'a str> {
        let rest = unit.strip_prefix(&self.currency).filter(|_| self.currency_leads)?;
        (rest.is_empty() || rest.starts_with('/')).then_some(rest)
    }

    /// A minus or a mark of an estimate stays in front: `−£20`. A blank stays blank.
    fn behind_currency(&self, number: &str) -> String {
        match number.find(|c: char| c.is_ascii_digit()) {
            Some(first_digit) => format!("{}{}{}", &number[..first_digit], self.currency, &number[first_digit..]),
            None => number.to_owned(),
        }
    }

    fn scientific(&self, value: f64) -> String {
        let written = format!("{value:.*e}", SIGNIFICANT_FIGURES - 1);
        let Some((mantissa, exponent)) = written.split_once('e') else { return "∞".to_owned() };
        let raise = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
        let mantissa = mantissa.trim_end_matches('0').trim_end_matches('.').replace('.', &self.decimal_mark);
        format!("{}·10{}", mantissa.replace('-', "−"), exponent.chars().map(raise).collect::<String>())
    }
}

/// Formatting alone rounds a tie to even; a spreadsheet, and so the results workbook, rounds it up.
fn round_half_away(value: f64, decimals: u8) -> f64 {
    let scale = 10f64.powi(decimals.into());
    (value * scale * (1.0 + f64::EPSILON)).round() / scale
}

fn figures(value: f64) -> usize {
    format!("{value:e}").chars().take_while(|&c| c != 'e').filter(char::is_ascii_digit).count()
}

#[cfg(test)]
mod tests {
    use heatsheet_plugin::units::{Conversion, header_conversion};

    use crate::{Translator, Words};

    const DECLARED_UNITS: &str = "degC,K,K day,m,mm,µm,um,m2,mm2,m3,m2/m,1/m,1/m2,1/h,1/s,1/year,s,h,day,year,deg,\
        degree,fraction,%,W,kWh,kWh/m2,W/m,W/m2,W/K,W/(m K),W/(m2 K),m2 K/W,J/kg,J/(kg K),J/(m3 K),kJ/K,kg,mg,kg/s,\
        kg/h,kg/kg,kg/m2,kg/m3,kg/kWh,mg/m3,m/s,m3/s,m3/h,m3/(h m2),mm/(m K),Pa,Pa/m,Pa s,Pa s/m,N,V,A,ohm,ohm/K,lx,\
        cd/m2,met,clo,l,rad,kJ/kg,kg/(s m),g/(m2 day),money,money/kWh,money/m2,money/m3,money/year,money/(m year),\
        dB(A),kVA,pcs,l/(person day),money/(person year),dB/deg,bag/year";

    fn czech() -> Translator {
        Translator::new(&Words::new(&[]).unwrap(), "cs", "Kč")
    }

    #[test]
    fn numbers_take_the_marks_of_the_language() {
        assert_eq!(czech().number(-12345.678, Some(1)), "−12\u{a0}345,7");
        assert_eq!(czech().number(2.5, Some(0)), "3");
        assert_eq!(czech().number(1.005, Some(2)), "1,01");
        assert_eq!(czech().number(-0.04, Some(1)), "0,0");
    }

    #[test]
    fn a_typed_number_stays_whole_and_a_calculated_one_is_shortened() {
        assert_eq!(czech().number(0.50001, None), "0,50001");
        assert_eq!(czech().number(1.0 / 3.0, None), "0,3333");
        assert_eq!(czech().number(2.5e-7, None), "2,5·10⁻⁷");
    }

    #[test]
    fn a_currency_stands_where_its_language_puts_it() {
        let words = Words::new(&[]).unwrap();
        let amount =
            |language, currency, value, unit| Translator::new(&words, language, currency).quantity(value, unit, None);
        assert_eq!(amount("en", "£", 457.0, "money"), "£457");
        assert_eq!(amount("en", "£", -0.245, "money/kWh"), "−£0.245/kWh");
        assert_eq!(amount("en", "NZ$", 457.0, "money/year"), "NZ$457/year");
        assert_eq!(amount("en", "€", 457.0, "money"), "€457");
        assert_eq!(amount("cs", "£", 457.0, "money"), "£457");
        assert_eq!(amount("cs", "€", 457.0, "money"), "457\u{a0}€");
        assert_eq!(amount("en", "Kč", 457.0, "money"), "457\u{a0}Kč");
        assert_eq!(amount("en", "", 457.0, "money"), "457");
        assert_eq!(amount("en", "£", 457.0, "W"), "457\u{a0}W");
    }

    #[test]
    fn units_are_typeset() {
        let shown = ["W/(m2 K)", "degC", "money/kWh", "fraction", "K day"].map(|unit| czech().unit(unit));
        assert_eq!(shown, ["W/(m²·K)", "°C", "Kč/kWh", "", "K·den"]);
    }

    #[test]
    fn every_unit_is_read_back_as_any_template_prints_it() {
        let words = Words::new(&[]).unwrap();
        for (language, currency) in [("en", ""), ("en", "£"), ("cs", ""), ("cs", "Kč"), ("en", "AUD"), ("en", "Fr.")]
        {
            let translator = Translator::new(&words, language, currency);
            for unit in DECLARED_UNITS.split(',') {
                for typed in [unit.to_owned(), translator.unit(unit)].iter().filter(|typed| !typed.is_empty()) {
                    assert_eq!(header_conversion(typed, unit), Some(Conversion::NONE), "{typed} for {unit}");
                }
            }
        }
    }
}
