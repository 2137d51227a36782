//! A page of headings, paragraphs and tables, set for a terminal or as Markdown.

use anstyle::Style;

use crate::terminal::{columns, plain};

const TEXT_WIDTH: usize = 100;

enum Block {
    Heading {
        level: usize,
        text: String,
    },
    Paragraph(String),
    /// Terms and what they mean.
    Pairs(Vec<(String, String)>),
    /// The first row is the header, and the last column is prose.
    Table(Vec<Vec<String>>),
}

pub struct Page(Vec<Block>);

impl Page {
    pub fn titled(text: String) -> Self {
        Self(vec![Block::Heading { level: 1, text }])
    }

    pub fn heading(&mut self, text: impl Into<String>) {
        self.0.push(Block::Heading { level: 2, text: text.into() });
    }

    pub fn subheading(&mut self, text: String) {
        self.0.push(Block::Heading { level: 3, text });
    }

    pub fn paragraph(&mut self, text: impl AsRef<str>) {
        let paragraphs = text.as_ref().split("\n\n").filter(|paragraph| !paragraph.is_empty());
        self.0.extend(paragraphs.map(|paragraph| Block::Paragraph(paragraph.to_owned())));
    }

    pub fn pairs(&mut self, pairs: Vec<(String, String)>) {
        self.0.push(Block::Pairs(pairs));
    }

    pub fn table(&mut self, rows: Vec<Vec<String>>) {
        self.0.push(Block::Table(rows));
    }

    pub fn markdown(&self) -> String {
        let escaped = |text: &str| plain(text).replace('|', "\\|").replace('*', "\\*").replace('<', "\\<");
        let row = |cells: &Vec<String>| {
            format!("| {} |", cells.iter().map(|cell| escaped(cell)).collect::<Vec<_>>().join(" | "))
        };
        let block = |block: &Block| match block {
            Block::Heading { level, text } => format!("{} {}", "#".repeat(*level), escaped(text)),
            Block::Paragraph(text) => escaped(text),
            Block::Pairs(pairs) => {
                lines(pairs.iter().map(|(term, meaning)| format!("- **{}**: {}", escaped(term), escaped(meaning))))
            }
            Block::Table(rows) => {
                let rule = format!("|{}", "---|".repeat(rows[0].len()));
                lines([row(&rows[0]), rule].into_iter().chain(rows[1..].iter().map(row)))
            }
        };
        self.0.iter().map(block).collect::<Vec<_>>().join("\n\n")
    }

    pub fn text(&self) -> String {
        let bold = Style::new().bold();
        let block = |block: &Block| match block {
            Block::Heading { text, .. } => format!("\n{bold}{}{bold:#}", plain(text)),
            Block::Paragraph(text) => wrapped(text, ""),
            Block::Pairs(pairs) if pairs.iter().all(|(term, _)| term.chars().count() < TEXT_WIDTH / 3) => {
                let rows: Vec<_> =
                    pairs.iter().map(|(term, meaning)| vec![format!("{term:24}"), meaning.clone()]).collect();
                columns(&rows, "  ", |_| false)
            }
            Block::Pairs(pairs) => {
                lines(pairs.iter().flat_map(|(term, meaning)| [wrapped(term, "  "), wrapped(meaning, "      ")]))
            }
            Block::Table(rows) => {
                let (prose, cells): (Vec<_>, Vec<_>) = rows[1..]
                    .iter()
                    .filter_map(|row| row.split_last())
                    .map(|(last, rest)| (last, rest.to_vec()))
                    .unzip();
                let aligned = columns(&cells, "  ", |_| false);
                let both =
                    aligned.lines().zip(prose).flat_map(|(line, prose)| [line.to_owned(), wrapped(prose, "      ")]);
                lines(both.filter(|line| !line.trim().is_empty()))
            }
        };
        lines(self.0.iter().map(block)).trim_start().to_owned()
    }
}

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.collect::<Vec<_>>().join("\n")
}

fn wrapped(text: &str, indent: &str) -> String {
    textwrap::fill(&plain(text), textwrap::Options::new(TEXT_WIDTH).initial_indent(indent).subsequent_indent(indent))
}
