//! The trait behind `#[derive(Table)]`.

use crate::derived;
use crate::manifest::TableSpec;

/// A table whose rows are values of this type. Derive it; the crate's page lists the settings.
pub trait Table: Sized {
    /// The table's name in JSON, in references and in the translation files.
    const KEY: &'static str;

    /// The table as it stands in the manifest, with its English labels.
    fn declare() -> TableSpec;
    #[doc(hidden)]
    fn column_keys(keys: &mut Vec<&'static str>);
    #[doc(hidden)]
    fn read(cells: &mut derived::CellReader<'_>) -> Option<Self>;
    #[doc(hidden)]
    fn write(&self, cells: &mut derived::CellWriter);
}
