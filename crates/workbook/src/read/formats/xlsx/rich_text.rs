//! Texts whose parts have fonts of their own. calamine joins the parts, so 4 with a raised 1 would be 41.

use std::collections::HashMap;
use std::rc::Rc;

use heatsheet_plugin::Text;

use super::styles::read_font_property;
use crate::read::formats::palette::Palette;
use crate::read::formats::style::{Font, Run};
use crate::read::formats::xml::{Node, walk};

pub fn has_runs(xml: &str) -> bool {
    ["<r>", "<r ", ":r>"].iter().any(|tag| xml.contains(tag))
}

/// By their place among all shared texts.
pub fn read_shared(xml: &str, palette: &Palette) -> Result<HashMap<usize, Rc<[Run]>>, Text> {
    let (mut texts, mut reader, mut index) = (HashMap::new(), RunReader::default(), 0);
    if has_runs(xml) {
        walk(xml, |node| {
            if let Node::Close("si") = node {
                texts.extend(reader.take().map(|runs| (index, runs)));
                index += 1;
            } else {
                reader.visit(&node, palette);
            }
            Ok(())
        })?;
    }
    Ok(texts)
}

/// Gathers the parts of one text.
#[derive(Default)]
pub struct RunReader {
    runs: Vec<Run>,
    open: Run,
    in_text: bool,
    /// A phonetic guide is no part of the text.
    in_guide: bool,
}

impl RunReader {
    pub fn visit(&mut self, node: &Node<'_>, palette: &Palette) {
        match *node {
            Node::Open("rPh", _) => self.in_guide = true,
            Node::Close("rPh") => self.in_guide = false,
            Node::Open("t", _) => self.in_text = !self.in_guide,
            Node::Text(text) if self.in_text => self.open.text.push_str(text),
            Node::Close("t") => {
                self.in_text = false;
                let Run { text, font } = std::mem::take(&mut self.open);
                if !text.is_empty() {
                    // Excel escapes a carriage return in this way.
                    self.runs.push(Run { text: text.replace("_x000D_", ""), font });
                }
            }
            Node::Open("rPr", _) => self.open.font = Some(Font::default()),
            Node::Open(name, element) => {
                if let Some(font) = &mut self.open.font {
                    read_font_property(name, element, palette, font);
                }
            }
            _ => {}
        }
    }

    /// The text so far, if a part of it has a font.
    pub fn take(&mut self) -> Option<Rc<[Run]>> {
        let runs = std::mem::take(self).runs;
        runs.iter().any(|run| run.font.is_some()).then(|| runs.into())
    }
}
