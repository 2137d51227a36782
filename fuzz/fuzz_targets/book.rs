//! Any bytes are read or refused, within the limits of time and memory.
//!
//! A changed container fails its own checks, and no reader would see what is in it. So an input may also be
//! what a container holds, and is packed here:
//!
//! - the stream of an xls file, which starts with a BOF record;
//! - the parts of an ods, xlsx or xlsb file, each after a line `=== PATH`.
//!
//! The fuzzer stops at every panic, also at one that `Book::from_bytes` would turn into a message.

#![no_main]

use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use std::sync::{Arc, LazyLock};

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_workbook::read::Book;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const PART: &[u8] = b"=== ";
const BEGIN: [u8; 2] = [0x09, 0x08];
const BOUND_SHEET: [u8; 2] = [0x85, 0x00];

static WORDS: LazyLock<Arc<Words>> = LazyLock::new(|| Words::new(&[heatsheet_workbook::TEXTS]).unwrap());
/// The tables of the seeds, with a column of each kind.
static SCHEMA: LazyLock<Schema> = LazyLock::new(|| {
    let method: MethodSpec = serde_json::from_str(include_str!("../method.json")).unwrap();
    Schema::of([&method])
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = if bytes.starts_with(&BEGIN) {
        compound(&with_true_offsets(bytes))
    } else if bytes.starts_with(PART) {
        zipped(bytes)
    } else {
        bytes.to_vec()
    };
    if let Ok(book) = Book::from_bytes(&file) {
        book.to_input(&SCHEMA, &WORDS, None);
    }
});

/// Points the list of sheets at where they start, which any added or removed byte has moved.
fn with_true_offsets(stream: &[u8]) -> Vec<u8> {
    let (mut entries, mut starts, mut at) = (Vec::new(), Vec::new(), 0);
    while let Some(&[first, second, low, high]) = stream.get(at..at + 4) {
        match [first, second] {
            BOUND_SHEET => entries.push(at + 4),
            BEGIN if at > 0 => starts.push(at as u32),
            _ => {}
        }
        at += 4 + usize::from(u16::from_le_bytes([low, high]));
    }
    let mut stream = stream.to_vec();
    for (entry, start) in entries.into_iter().zip(starts) {
        if let Some(offset) = stream.get_mut(entry..entry + 4) {
            offset.copy_from_slice(&start.to_le_bytes());
        }
    }
    stream
}

fn compound(stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

fn zipped(bytes: &[u8]) -> Vec<u8> {
    let (mut parts, mut path) = (BTreeMap::<String, Vec<u8>>::new(), String::new());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        match line.strip_prefix(PART) {
            Some(name) => path = String::from_utf8_lossy(name).trim().chars().take(100).collect(),
            None => parts.entry(path.clone()).or_default().extend(line),
        }
    }
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in parts {
        archive.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        archive.write_all(content.strip_suffix(b"\n").unwrap_or(&content)).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
