//! A report's text, without what depends on the day, the program's version or the program that reads the PDF.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use heatsheet_engine::{Translator, Words};
use heatsheet_plugin::names::is_invisible;

use crate::support::{Run, root};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// A difference is shown with so many lines before and after it.
const LINES_AROUND: usize = 3;

pub struct Snapshot(String);

impl Snapshot {
    pub fn of_pdf(file: &Path) -> Self {
        // `-raw` keeps the order in which the text was set. The other modes guess one, and guess anew in each release.
        let read = Run::of(Command::new("pdftotext").args(["-raw", "-enc", "UTF-8"]).arg(file).arg("-")).expect(0);
        let mut text = single_spaced(&read.stdout);
        for date in worded_dates(file) {
            text = text.replace(&date, "{date}");
        }
        Self(without_versions(&text))
    }

    pub fn save(&self, name: &str) {
        fs::write(saved_file(name), &self.0).unwrap();
    }

    /// The first place where the two differ, in words. The whole text is then left in a file, to compare.
    pub fn difference_from_saved(&self, name: &str) -> Option<String> {
        let saved = fs::read_to_string(saved_file(name)).unwrap_or_default();
        let (saved_line, own_line) = first_difference(&saved, &self.0)?;
        let whole = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.txt"));
        fs::write(&whole, &self.0).unwrap();
        Some(format!(
            "{} has:\n{}but the report, which is in {}, has:\n{}\n",
            saved_file(name).display(),
            excerpt(&saved, saved_line),
            whole.display(),
            excerpt(&self.0, own_line),
        ))
    }
}

fn saved_file(name: &str) -> PathBuf {
    root().join("tests/report/snapshots").join(format!("{name}.txt"))
}

fn single_spaced(text: &str) -> String {
    let lines = text.split(['\n', '\u{c}']).map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.filter(|line| !line.is_empty()).map(|line| line + "\n").collect()
}

/// The day that the PDF was made, in each language.
fn worded_dates(file: &Path) -> Vec<String> {
    let pdf = String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned();
    let (_, made) = pdf.split_once("<xmp:CreateDate>").unwrap();
    let day = made[.."YYYY-MM-DD".len()].parse().unwrap();
    let words = Words::new(&[]).unwrap();
    let dates = words.languages().into_iter().map(|language| Translator::new(&words, language, "").date(day));
    dates.map(|date| single_spaced(&date).trim_end().to_owned()).collect()
}

/// The version after the name of the program or a plugin. The same digits elsewhere are another program's.
fn without_versions(text: &str) -> String {
    let plugins = root().join("plugins").read_dir().unwrap();
    let names = plugins.map(|folder| folder.unwrap().file_name().into_string().unwrap());
    let mut text = text.to_owned();
    for name in names.chain(["heatsheet".to_owned()]) {
        for gap in [' ', '\n'] {
            text = text.replace(&format!("{name}{gap}{VERSION}"), &format!("{name}{gap}{{version}}"));
        }
    }
    text
}

/// The line of each text at which they part. White space does not count: it is the reader's guess from the gaps.
fn first_difference(one: &str, other: &str) -> Option<(usize, usize)> {
    let (mut ours, mut theirs) = (characters(one), characters(other));
    loop {
        match (ours.next(), theirs.next()) {
            (None, None) => return None,
            (Some((_, a)), Some((_, b))) if a == b => {}
            (a, b) => {
                let (end, other_end) = (one.lines().count(), other.lines().count());
                return Some((a.map_or(end, |(line, _)| line), b.map_or(other_end, |(line, _)| line)));
            }
        }
    }
}

/// Those that can be seen, each with its line.
fn characters(text: &str) -> impl Iterator<Item = (usize, char)> {
    let all = text.lines().enumerate().flat_map(|(at, line)| line.chars().map(move |character| (at, character)));
    all.filter(|&(_, character)| !character.is_whitespace() && !is_invisible(character))
}

fn excerpt(text: &str, line: usize) -> String {
    let near = text.lines().enumerate().filter(|(at, _)| at.abs_diff(line) <= LINES_AROUND);
    near.map(|(at, words)| format!("{} {:5}  {words}\n", if at == line { '>' } else { ' ' }, at + 1)).collect()
}

#[test]
fn spacing_is_no_difference_but_a_digit_or_a_lost_line_is() {
    let saved = "Kitchen 1 250 W\nHall 310 W\n";
    assert_eq!(first_difference(saved, "Kitchen\n1250 W Hall 310W"), None);
    assert_eq!(first_difference(saved, "Kitchen\n1 250 W\nHall 311 W\n"), Some((1, 2)));
    assert_eq!(first_difference(saved, "Kitchen 1 250 W\n"), Some((1, 1)));
}
