//! A written workbook, as its cells and as the parts of its zip file.

use std::io::{Cursor, Read, Write};

use calamine::{Data, Range, Reader, Xlsx};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// Below a title and a line of help.
pub const HEADER_ROW: u32 = 2;

pub struct Book(pub Vec<u8>);

impl Book {
    fn open(&self) -> Xlsx<Cursor<&[u8]>> {
        Xlsx::new(Cursor::new(self.0.as_slice())).unwrap()
    }

    pub fn sheets(&self) -> Vec<String> {
        self.open().sheet_names()
    }

    #[track_caller]
    pub fn cells(&self, sheet: &str) -> Range<Data> {
        self.open().worksheet_range(sheet).unwrap_or_else(|_| panic!("no {sheet} in {:?}", self.sheets()))
    }

    #[track_caller]
    pub fn texts(&self, sheet: &str) -> Vec<String> {
        self.cells(sheet).used_cells().map(|(_, _, cell)| cell.to_string()).collect()
    }

    /// The cells below a header.
    #[track_caller]
    pub fn column(&self, sheet: &str, header: &str) -> Vec<String> {
        let cells = self.cells(sheet);
        let mut rows = cells.rows().skip(HEADER_ROW as usize);
        let headers = rows.next().unwrap();
        let at =
            headers.iter().position(|cell| *cell == *header).unwrap_or_else(|| panic!("no {header} in {headers:?}"));
        rows.map(|row| row[at].to_string()).collect()
    }

    /// Each formula of a sheet, with its row and column.
    pub fn formulas(&self, sheet: &str) -> Vec<((u32, u32), String)> {
        let formulas = self.open().worksheet_formula(sheet).unwrap();
        let (top, left) = formulas.start().unwrap_or_default();
        formulas.used_cells().map(|(row, at, text)| ((top + row as u32, left + at as u32), text.clone())).collect()
    }

    /// The name and the XML of each part but the pictures.
    pub fn parts(&self) -> Vec<(String, String)> {
        let parts = self.files().into_iter().filter(|(name, _)| !is_picture(name));
        parts.map(|(name, xml)| (name, String::from_utf8(xml).unwrap())).collect()
    }

    /// The file of each picture, in the order of the sheets.
    pub fn pictures(&self) -> Vec<Vec<u8>> {
        self.files().into_iter().filter(|(name, _)| is_picture(name)).map(|(_, png)| png).collect()
    }

    fn files(&self) -> Vec<(String, Vec<u8>)> {
        let mut archive = ZipArchive::new(Cursor::new(&self.0)).unwrap();
        let names: Vec<String> = archive.file_names().map(|name| name.unwrap().into_owned()).collect();
        let read = |name: String| {
            let mut bytes = Vec::new();
            archive.by_name(&name).unwrap().read_to_end(&mut bytes).unwrap();
            (name, bytes)
        };
        names.into_iter().map(read).collect()
    }

    #[track_caller]
    pub fn sheet_xml(&self, sheet: &str) -> String {
        let number = self.sheets().iter().position(|name| name == sheet).unwrap() + 1;
        self.parts().into_iter().find(|(name, _)| *name == format!("xl/worksheets/sheet{number}.xml")).unwrap().1
    }

    /// A copy in which each part's XML is changed.
    pub fn edited(&self, edit: impl Fn(&str) -> String) -> Self {
        let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in self.files() {
            let bytes = if is_picture(&name) { bytes } else { edit(str::from_utf8(&bytes).unwrap()).into_bytes() };
            copy.start_file(name, SimpleFileOptions::default()).unwrap();
            copy.write_all(&bytes).unwrap();
        }
        Self(copy.finish().unwrap().into_inner())
    }
}

fn is_picture(part: &str) -> bool {
    part.starts_with("xl/media/")
}

/// Each stretch of `xml` between `start` and the next `end`.
pub fn between<'a>(xml: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    xml.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}
