//! How large a workbook may be. A campus of 5,000 rooms takes about a quarter of each limit, results included.

use heatsheet_plugin::{Text, text};

/// The largest file that is read.
pub const MAX_FILE_BYTES: u64 = 100 << 20;
pub const MAX_UNPACKED_BYTES: u64 = 200 << 20;
pub const MAX_TEXT_BYTES: u64 = 64 << 20;
pub const MAX_SHEETS: usize = 500;
pub const MAX_CELLS: usize = 4_000_000;
pub const MAX_MERGES: usize = 200_000;
/// Excel's own limit, so that any text can be written back.
pub const MAX_CELL_CHARACTERS: usize = 32_767;

pub const MAX_TABLE_ROWS: usize = 200_000;
pub const MAX_TABLE_COLUMNS: usize = 500;
/// Rows of one table that a results workbook took from libraries.
pub const MAX_LIBRARY_ROWS: usize = 20_000;
/// Past this, a table is read no further.
pub const MAX_FAULTY_CELLS: usize = 100_000;
/// Of a cell that a method reads and the report may print.
pub const MAX_INPUT_CHARACTERS: usize = 2_000;

/// The size of a spreadsheet's grid.
pub const GRID_ROWS: u32 = 1 << 20;
pub const GRID_COLUMNS: u32 = 1 << 14;

pub fn megabytes(bytes: u64) -> Text {
    Text::rounded((bytes >> 20) as f64, "MB", 0)
}

/// Counts what a workbook has taken so far.
#[derive(Default)]
pub struct Budget {
    sheets: usize,
    cells: usize,
    merges: usize,
    text_bytes: u64,
}

impl Budget {
    pub fn sheet(&mut self) -> Result<(), Text> {
        count(&mut self.sheets, MAX_SHEETS, "read.limit.sheets")
    }

    pub fn merge(&mut self) -> Result<(), Text> {
        count(&mut self.merges, MAX_MERGES, "read.limit.merges")
    }

    pub fn cell(&mut self, text_bytes: usize) -> Result<(), Text> {
        self.text_bytes += text_bytes as u64;
        if self.text_bytes > MAX_TEXT_BYTES {
            return Err(too_much_text());
        }
        count(&mut self.cells, MAX_CELLS, "read.limit.cells")
    }
}

pub fn too_much_text() -> Text {
    text!("read.limit.text", limit = megabytes(MAX_TEXT_BYTES))
}

fn count(taken: &mut usize, limit: usize, refusal: &str) -> Result<(), Text> {
    *taken += 1;
    if *taken > limit { Err(Text::message(refusal).with("limit", limit)) } else { Ok(()) }
}
