//! A table moves in one piece, so that no range over it parts. New columns come to its right.

use std::collections::BTreeSet;

use super::found::Found;
use crate::carry::area::{Area, LAST_ROW, Shift};
use crate::carry::placement::Placement;
use crate::write::inputs::{InputSheet, table};
use crate::write::look::Look;
use crate::write::page::HEADER_ROW;

/// A cell further than this to the right of the headers is a stray one, and new columns need not go beyond it.
const BESIDE: u32 = 50;

pub fn place(input: &mut InputSheet<'_>, found: &Found<'_>, look: &Look<'_>) -> Placement {
    let header = found.block.header;
    // A bare table makes room for the title. One with the user's own rows above it stays where it is.
    let down = if header == 0 { HEADER_ROW } else { 0 };
    let mut placement = Placement::whole(&input.name, Shift { down: down.into(), right: 0 });
    let introduction = found.introduction();
    placement.printed.extend(introduction.into_iter().flatten());
    input.has_title = down > 0 || introduction.is_some();
    input.header_row = header + down;
    input.unit_rows = found.block.units.map_or(0, |units| units.saturating_sub(header));
    input.rows = found.block.lines.last().map_or(0, |last| last - header) as usize;

    let mut free = free_columns(found);
    for column in &mut input.columns {
        let old = found.input(&column.spec.key);
        let at = old.map(|old| old.position).or_else(|| free.next()).unwrap_or(u32::MAX);
        column.at = at.try_into().unwrap_or(u16::MAX);
        placement.print((header, at), found.heading(at), column.header(look));
        placement.template_columns.insert(at);
        let below = Area { top: header + 1, left: at, bottom: LAST_ROW, right: at };
        placement.formats.push((below, table::column_format(column, look)));
    }
    input.columns.sort_by_key(|column| column.at);
    placement.formats.push((Area::rows(header, header), table::own_header_format(look)));
    placement
}

/// The sheet columns to the right of all that the user has.
fn free_columns(found: &Found<'_>) -> impl Iterator<Item = u32> + use<> {
    let last_header = found.block.headings.last().map_or(0, |heading| heading.position);
    let used: BTreeSet<u32> = found.stored.filled().map(|cell| cell.at.1).collect();
    let last_used = used.range(last_header..=last_header + BESIDE).next_back().copied().unwrap_or(last_header);
    (last_used + 1..).filter(move |column| !used.contains(column))
}
