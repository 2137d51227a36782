//! The colours that Excel's files name by number.

use heatsheet_plugin::Text;

use super::xml::{Node, walk};

pub type Rgb = [u8; 3];

pub const WHITE: Rgb = [0xFF; 3];
/// A file may replace the colours from here on.
pub const FIRST_CUSTOM: usize = 8;

/// The default colours of ECMA-376, part 1, 18.8.27.
const INDEXED: [u32; 64] = [
    0x000000, 0xFFFFFF, 0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00, 0xFF00FF, 0x00FFFF, 0x000000, 0xFFFFFF, 0xFF0000,
    0x00FF00, 0x0000FF, 0xFFFF00, 0xFF00FF, 0x00FFFF, 0x800000, 0x008000, 0x000080, 0x808000, 0x800080, 0x008080,
    0xC0C0C0, 0x808080, 0x9999FF, 0x993366, 0xFFFFCC, 0xCCFFFF, 0x660066, 0xFF8080, 0x0066CC, 0xCCCCFF, 0x000080,
    0xFF00FF, 0xFFFF00, 0x00FFFF, 0x800080, 0x800000, 0x008080, 0x0000FF, 0x00CCFF, 0xCCFFFF, 0xCCFFCC, 0xFFFF99,
    0x99CCFF, 0xFF99CC, 0xCC99FF, 0xFFCC99, 0x3366FF, 0x33CCCC, 0x99CC00, 0xFFCC00, 0xFF9900, 0xFF6600, 0x666699,
    0x969696, 0x003366, 0x339966, 0x003300, 0x333300, 0x993300, 0x993366, 0x333399, 0x333333,
];
/// A theme's colours, in the order in which cells count them.
const THEME: [&str; 10] =
    ["lt1", "dk1", "lt2", "dk2", "accent1", "accent2", "accent3", "accent4", "accent5", "accent6"];

pub struct Palette {
    indexed: [Rgb; INDEXED.len()],
    theme: [Option<Rgb>; THEME.len()],
}

impl Default for Palette {
    fn default() -> Self {
        let mut theme = [None; THEME.len()];
        theme[..2].copy_from_slice(&[Some(WHITE), Some([0; 3])]);
        Self { indexed: INDEXED.map(from_number), theme }
    }
}

impl Palette {
    /// A damaged theme is no reason to refuse the cells.
    pub fn with_theme(part: &[u8]) -> Self {
        let mut palette = Self::default();
        if palette.read_theme(&String::from_utf8_lossy(part)).is_ok() { palette } else { Self::default() }
    }

    fn read_theme(&mut self, xml: &str) -> Result<(), Text> {
        let (mut open, mut is_done) = (None, false);
        walk(xml, |node| {
            match (node, open) {
                _ if is_done => {}
                (Node::Close("clrScheme"), _) => is_done = true,
                (Node::Open("srgbClr" | "sysClr", colour), Some(index)) => {
                    self.theme[index] = colour.get("lastClr").or(colour.get("val")).and_then(|hex| from_hex(&hex));
                }
                (Node::Open(name, _), _) => open = THEME.iter().position(|known| *known == name),
                _ => {}
            }
            Ok(())
        })
    }

    pub fn set(&mut self, index: usize, colour: Rgb) {
        if let Some(known) = self.indexed.get_mut(index) {
            *known = colour;
        }
    }

    /// `None` for the automatic colours, which follow the table's.
    pub fn indexed(&self, index: usize) -> Option<Rgb> {
        self.indexed.get(index).copied()
    }

    /// `tint` runs from −1 for black to 1 for white. Mixing is near enough to Excel's way to tell two colours apart.
    pub fn of_theme(&self, index: usize, tint: f64) -> Option<Rgb> {
        let towards = if tint < 0.0 { 0.0 } else { 255.0 };
        let mixed = |part: u8| (f64::from(part) + (towards - f64::from(part)) * tint.abs()) as u8;
        Some((*self.theme.get(index)?)?.map(mixed))
    }
}

/// From `FFC000`, `#ffc000` or, with its opacity, `FFFFC000`.
pub fn from_hex(text: &str) -> Option<Rgb> {
    u32::from_str_radix(text.trim_start_matches('#'), 16).ok().map(from_number)
}

fn from_number(number: u32) -> Rgb {
    let [_, red, green, blue] = number.to_be_bytes();
    [red, green, blue]
}
