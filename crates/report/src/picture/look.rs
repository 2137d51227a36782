//! What all figures of a report share.

use heatsheet_engine::Translator;
use heatsheet_plugin::Text;

/// The language and the colours in which a figure is drawn.
pub(crate) struct Look<'a> {
    pub translator: &'a Translator,
    /// The firm's colour, which the first series takes.
    pub accent: [u8; 3],
    /// Series with these names take their colours in this order.
    pub palette: &'a [Text],
}

impl Look<'_> {
    /// Such as `Load [W]`.
    pub(super) fn title(&self, label: &Text, unit: &str) -> String {
        match self.translator.unit(unit).as_str() {
            "" => label.to_string(),
            unit => format!("{label} [{unit}]").trim_start().to_owned(),
        }
    }
}
