//! What a number format of xlsx, xlsb or xls makes of a cell.

use jiff::civil::{Date, date};

use super::format_code::{Code, Section};
use super::shown;
use crate::read::grid::Cell;
use crate::read::look::{Look, Seen, Shown};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NumberFormat(Code);

impl NumberFormat {
    /// Excel shows these as the user's country does, so only their kind is known.
    pub fn built_in(id: u32) -> Self {
        match id {
            1 | 3 => Self::parse("0"),
            2 | 4 => Self::parse("0.00"),
            9 => Self::parse("0%"),
            10 => Self::parse("0.00%"),
            18..=21 | 45..=47 => Self::parse("h:mm"),
            14..=22 | 27..=36 | 50..=58 => Self::parse("d.m.y"),
            _ => Self::default(),
        }
    }

    /// From a format code such as `0.0" kW"`.
    pub fn parse(code: &str) -> Self {
        if code.is_empty() || code.eq_ignore_ascii_case("General") { Self::default() } else { Self(Code::parse(code)) }
    }

    pub fn number(&self, number: f64, counts_from_1904: bool) -> Seen {
        let Some((section, has_minus)) = self.0.section_for(number) else { return Cell::Number(number).into() };
        if let Some(has_day) = section.shows_date() {
            return Cell::Date(serial_date(number, counts_from_1904).filter(|_| has_day)).into();
        }
        let sign = if has_minus { "-" } else { "" };
        shown::number(number, &format!("{sign}{}", section.show_number(number)), section.scale())
    }

    /// For a text, or for yes or no.
    pub fn text(&self, cell: Cell) -> Seen {
        let Some(section) = self.0.text_section() else { return cell.into() };
        let shown = section.show_in_place(&cell.to_string());
        shown::text(cell, &shown)
    }

    /// Whether the format colours this cell white.
    pub fn whitens(&self, cell: &Cell) -> bool {
        let section: Option<&Section> = match cell.number() {
            Some(number) => self.0.section_for(number).map(|(section, _)| section),
            None => self.0.text_section(),
        };
        section.is_some_and(|section| section.is_white)
    }

    /// Whether a number typed under it would be more than that number: per cents, a quantity or another figure.
    pub fn adds_meaning(&self) -> bool {
        const SAMPLE: f64 = 1234.0;
        let Seen { cell, look: Look { shown, .. } } = self.number(SAMPLE, false);
        matches!(cell, Cell::Percent(_) | Cell::Labelled(..))
            || matches!(shown, Some(Shown::Scaled { .. } | Shown::Other(_)))
    }
}

/// A format code that shows a unit after the number, for a copy of a cell.
pub fn label_format(label: &str) -> String {
    format!("General\" {}\"", label.replace('"', "″"))
}

fn serial_date(serial: f64, counts_from_1904: bool) -> Option<Date> {
    let epoch = if counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    let days = jiff::Span::new().try_days(serial as i64).ok().filter(|_| serial >= 1.0)?;
    epoch.checked_add(days).ok()
}

pub fn iso_date(text: &str) -> Option<Date> {
    text.get(.."YYYY-MM-DD".len())?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seen(number: f64, code: &str) -> Seen {
        NumberFormat::parse(code).number(number, false)
    }

    #[test]
    fn a_day_is_told_from_a_time() {
        for code in ["d/m/yyyy", r"[$-405]d\.\ mmmm", "mmm", "d.m.yy h:mm"] {
            assert_eq!(seen(46143.0, code).cell, Cell::Date(Some(date(2026, 5, 1))), "{code}");
        }
        for code in ["[h]:mm", "h:mm", "mm:ss.0", "[m]", "h:mm AM/PM"] {
            assert_eq!(seen(1.0, code).cell, Cell::Date(None), "{code}");
        }
    }

    #[test]
    fn ordinary_formats_show_the_number_itself() {
        let codes = [
            "General",
            "0",
            "0.0",
            "0.##",
            "#,##0.00;[Red]-#,##0.00",
            "#,##0_);(#,##0)",
            "0.00E+00",
            "# ?/?",
            "@",
            "+0.0;-0.0;0.0",
            "0.0;0.0-",
            r#"_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-"#,
            r"#\ ##0",
            r#"0",-""#,
            "[Blue][>100]0;0.00",
            r#""d = "0.0"#,
            r#"#,##0.0,"k""#,
            r#"0.0," tis.""#,
            "[$-405]General",
            r#"0.00" [-]""#,
            r#"0.00" -""#,
        ];
        for code in codes {
            for number in [0.0, 0.035, 2.5, -12.0, -0.004, 1250.5, 1_234_567.0] {
                let Seen { cell, look } = seen(number, code);
                assert_eq!((cell, look.effect), (Cell::Number(number), None), "{number} in {code}");
                assert!(matches!(look.shown, None | Some(Shown::Digits(_))), "{number} in {code}: {look:?}");
            }
        }
    }

    #[test]
    fn a_unit_is_that_of_the_section_which_shows_the_number() {
        let cases = [
            (20.0, r"General\ \c\m", "cm"),
            (60.0, r#"0" %""#, "%"),
            (2.5, "0.0 m", "m"),
            (2.5, r#"0.0" [m]""#, "m"),
            (450.0, r#""L1 = "0" cm""#, "cm"),
            (1.0, r#""L1 = "0" cm""#, "cm"),
            (500.0, r#"[<10]0.00" m";0" cm""#, "cm"),
            (5.0, r#"[<10]0.00" m";0" cm""#, "m"),
            (-5.0, r#"[<10]0.00" m";0" cm""#, "m"),
            (-5.0, r#"0" °C";-0" °F""#, "°F"),
            (24.5, r#"0.0"p""#, "p"),
            (250.0, r#""£"0"/MWh""#, "£/MWh"),
            (-250.0, "[$£-809]#,##0.00;([$£-809]#,##0.00)", "£"),
            (1200.0, r#"#,##0",- Kč""#, "Kč"),
            (25.0, r#"0.0" tis. Kč""#, "tis. Kč"),
            (25_000.0, r#"#,##0," tis. Kč""#, "Kč"),
            (1.25, r#"# ?/4\""#, "\""),
            (25.0, r#""DN"0"#, "DN"),
        ];
        for (number, code, label) in cases {
            assert_eq!(seen(number, code), Cell::Labelled(number, label.into()).into(), "{number} in {code}");
        }
        assert_eq!(seen(0.6, r"0.0\ %"), Cell::Percent(0.6).into());
    }

    #[test]
    fn a_format_that_shows_another_number_is_known_for_it() {
        let cases = [
            (12.0, "-0", "-12"),
            (-12.0, "0;0", "12"),
            (-12.0, "0;[Red]0", "12"),
            (1500.0, "0.0,", "1.5"),
            (4.0, r#"0"0""#, "40"),
            (4.0, r#"0".5""#, "4.5"),
            (3.0, r#""0."0"#, "0.3"),
            (450.0, r#""2 x "0"#, "2 x 450"),
            (101.0, r#"0"."00"#, "1.01"),
            (1.0, r#""no";;"yes""#, "no"),
            (5.0, r#"[>3]"3";0"#, "3"),
        ];
        for (number, code, text) in cases {
            assert_eq!(seen(number, code), Seen::showing(Cell::Number(number), Shown::Other(text.into())), "{code}");
        }
        let scaled = Shown::Scaled { text: "1.2 kW".into(), exact: Cell::Labelled(1.234, "kW".into()) };
        assert_eq!(seen(1234.0, r#"0.0," kW""#), Seen::showing(Cell::Number(1234.0), scaled));
    }

    #[test]
    fn a_format_may_hide_a_value() {
        for (number, code) in [(4.0, ";;;"), (-4.0, "0;;0"), (0.0, "0;-0;"), (0.3, "#"), (4.0, "**;**")] {
            assert_eq!(seen(number, code), Seen::invisible(Cell::Number(number)), "{code}");
        }
        let text = || Cell::Text("4".into());
        assert_eq!(NumberFormat::parse(";;;").text(text()), Seen::invisible(text()));
        assert_eq!(NumberFormat::parse("0;0;0;_-@_-").text(text()), text().into());
    }

    #[test]
    fn an_id_s_zeros_are_kept_for_a_copy() {
        for (number, code, text) in [(1.1, "0.00", "1.10"), (1.0, "000", "001"), (7.0, r#""R"00"#, "R07")] {
            let look = seen(number, code).look;
            assert_eq!((look.digits_format().as_deref(), look.shown), (Some(code), Some(Shown::Digits(text.into()))));
        }
        assert_eq!(seen(1.15, "0.0").look, Look { rounded_to: Some(1), ..Look::PLAIN });
    }

    #[test]
    fn both_of_excels_calendars_are_known() {
        assert_eq!(serial_date(46143.0, false), Some(date(2026, 5, 1)));
        assert_eq!(serial_date(46143.0 - 1462.0, true), Some(date(2026, 5, 1)));
        assert_eq!(serial_date(1e300, false), None);
    }
}
