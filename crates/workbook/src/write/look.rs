//! The language, colours and cell formats that all sheets share.

use heatsheet_engine::{Firm, Message, Translator};
use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::wire::Severity;
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, FormatUnderline};

pub const INPUT_TAB: u32 = 0xE6_9F00;
pub const MISSING: u32 = 0xFF_E08A;
pub const RULE: u32 = 0xD9_D9D9;
pub const GREY: u32 = 0x59_5959;
const TEXT_FORMAT: u8 = 49;
const MOST_DECIMALS: u8 = 10;

pub struct Look<'a> {
    pub translator: &'a Translator,
    pub accent: [u8; 3],
    /// Printed at the top of each page, left and right.
    pub letterhead: [String; 2],
    pub title: Format,
    pub help: Format,
    pub heading: Format,
    pub header: Format,
    pub optional_header: Format,
    /// Excel leaves what is typed into such a cell alone: room 1.01 does not become a date.
    pub text: Format,
    pub prose: Format,
    pub link: Format,
    pub passed: Format,
    pub failed: Format,
    pub warning: Format,
    pub general: Format,
    scientific: Format,
    by_decimals: Vec<Format>,
}

impl<'a> Look<'a> {
    pub fn new(translator: &'a Translator, firm: &Firm, job: &str) -> Self {
        let accent = firm.colour();
        // A pale house colour fills headers well, but cannot be read as text on white.
        let ink = rgb(if is_dark(accent) { accent } else { accent.map(|channel| channel / 2) });
        let prose = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let header = (Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top))
            .set_border(FormatBorder::Thin)
            .set_border_color(Color::White);
        let fixed = |decimals: u8| match decimals {
            0 => "#,##0".to_owned(),
            _ => format!("#,##0.{}", "0".repeat(decimals.into())),
        };
        Self {
            translator,
            accent,
            letterhead: [firm.name.clone(), job.to_owned()],
            title: Format::new().set_bold().set_font_size(15).set_font_color(ink),
            help: prose.clone().set_font_color(GREY),
            heading: (Format::new().set_bold().set_font_size(12).set_font_color(ink))
                .set_border_bottom(FormatBorder::Thin)
                .set_border_bottom_color(ink),
            optional_header: filled(header.clone(), accent.map(|channel| 255 - (255 - channel) / 6)),
            header: filled(header, accent),
            text: Format::new().set_num_format_index(TEXT_FORMAT),
            link: prose.clone().set_font_color(0x05_63C1).set_underline(FormatUnderline::Single),
            passed: prose.clone().set_font_color(0x1B_6B35),
            failed: prose.clone().set_bold().set_font_color(0x9C_0006).set_background_color(0xFF_C7CE),
            warning: prose.clone().set_font_color(0x7F_4F00).set_background_color(0xFF_F2CC),
            prose,
            general: Format::new(),
            scientific: Format::new().set_num_format("0.000E+00"),
            by_decimals: (0..=MOST_DECIMALS).map(|decimals| Format::new().set_num_format(fixed(decimals))).collect(),
        }
    }

    pub fn language(&self) -> &str {
        self.translator.language()
    }

    pub fn say(&self, text: Text) -> String {
        self.translator.say(&text)
    }

    /// A text and its explanation.
    pub fn pair(&self, text: Text) -> (String, String) {
        let message = self.translator.word(&Message::new(Severity::Note, text));
        (message.text, message.hint.unwrap_or_default())
    }

    /// To so many decimals; without, a round number as it is and any other to four significant figures.
    pub fn number(&self, value: f64, decimals: Option<u8>) -> &Format {
        let size = value.abs();
        let decimals = match decimals {
            _ if size >= 1e12 => return &self.scientific,
            Some(decimals) => decimals.min(MOST_DECIMALS),
            None if (size * 1e4).round() / 1e4 == size => return &self.general,
            None if size < 1e-4 => return &self.scientific,
            None => (3.0 - size.log10().floor()).max(0.0) as u8,
        };
        &self.by_decimals[usize::from(decimals)]
    }
}

pub fn rgb([red, green, blue]: [u8; 3]) -> Color {
    Color::RGB(u32::from_be_bytes([0, red, green, blue]))
}

/// With this background, and black or white text to suit it.
pub fn filled(format: Format, colour: [u8; 3]) -> Format {
    format.set_background_color(rgb(colour)).set_font_color(if is_dark(colour) { Color::White } else { Color::Black })
}

/// With a faint line beneath.
pub fn ruled(format: &Format) -> Format {
    format.clone().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(RULE)
}

/// For text in the column `at`: clear of a number to its left.
pub fn indented(format: &Format, at: u16) -> Format {
    format.clone().set_align(FormatAlign::Left).set_indent(u8::from(at > 0))
}

/// A header's format, to stand over the column's cells.
pub fn over(header: &Format, column: &ColumnSpec, at: u16) -> Format {
    if column.kind.is_numeric() { header.clone().set_align(FormatAlign::Center) } else { indented(header, at) }
}

fn is_dark([red, green, blue]: [u8; 3]) -> bool {
    0.299 * f64::from(red) + 0.587 * f64::from(green) + 0.114 * f64::from(blue) < 140.0
}
