//! rust_xlsxwriter 0.106 writes the marker of a scatter chart's series before its line. The schema, `CT_ScatterSer`
//! of ECMA-376, has them the other way round, and Excel is known to drop a chart for such a fault.

use zip::result::ZipResult;

use crate::write::package::rewritten;

const MARKER: &str = "<c:marker>";
const MARKER_THEN_LINE: &str = "</c:marker><c:spPr>";
const LINE_END: &str = "</c:spPr>";

/// The saved workbook, with the elements of its charts in the schema's order.
pub fn in_schema_order(xlsx: &[u8]) -> ZipResult<Vec<u8>> {
    rewritten(xlsx, |name| name.starts_with("xl/charts/chart"), lines_before_markers)
}

/// Users' text cannot be taken for these tags, since its brackets are escaped.
fn lines_before_markers(mut xml: &str) -> String {
    let mut ordered = String::with_capacity(xml.len());
    while let Some((before, after)) = xml.split_once(MARKER_THEN_LINE)
        && let Some((start, marker)) = before.rsplit_once(MARKER)
        && let Some((line, rest)) = after.split_once(LINE_END)
    {
        ordered += &format!("{start}<c:spPr>{line}</c:spPr><c:marker>{marker}</c:marker>");
        xml = rest;
    }
    ordered + xml
}
