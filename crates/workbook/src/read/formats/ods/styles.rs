//! The styles of an ods file. Each says only where it differs from its parent.

use std::collections::{HashMap, HashSet};

use crate::read::formats::palette::{Rgb, WHITE, from_hex};
use crate::read::formats::style::{Font, Script, Style};
use crate::read::formats::xml::{Element, Node};

/// Styles may name each other as parents in a ring.
const MOST_ANCESTORS: usize = 20;
/// Excel's limit. Further styles are not read.
const MOST_STYLES: usize = 65_490;

#[derive(Clone, Default)]
struct Differences {
    parent: Option<String>,
    number_style: Option<String>,
    script: Option<Script>,
    is_struck: Option<bool>,
    /// `Some(None)` for the automatic colour.
    ink: Option<Option<Rgb>>,
    paper: Option<Rgb>,
}

#[derive(Default)]
pub struct Styles {
    by_name: HashMap<String, Differences>,
    /// Conditional formats name a style as the user sees it.
    names_by_title: HashMap<String, String>,
    /// The number formats that colour every number white.
    whitening: HashSet<String>,
    /// The styles that hide a sheet.
    hiding: HashSet<String>,
    /// The style or the number format that is being read.
    open: String,
    open_number_style: Option<String>,
}

impl Styles {
    pub fn visit(&mut self, node: &Node<'_>) {
        match *node {
            Node::Open("style", element) => self.open_style(element),
            Node::Close("style") => self.open.clear(),
            Node::Open("number-style" | "currency-style" | "percentage-style", element) => {
                self.open_number_style = element.get("name").map(String::from);
            }
            Node::Close("number-style" | "currency-style" | "percentage-style") => self.open_number_style = None,
            Node::Open(name, element) => match self.open_number_style.clone() {
                Some(style) => self.read_number_property(style, name, element),
                None => self.read_property(name, element),
            },
            _ => {}
        }
    }

    fn open_style(&mut self, element: &Element<'_>) {
        // A style of drawings may have the same name as one of cells.
        if element.get("family").is_some_and(|family| family == "graphic") || self.by_name.len() >= MOST_STYLES {
            return;
        }
        self.open = element.get("name").unwrap_or_default().into();
        let [parent, number_style, title] =
            ["parent-style-name", "data-style-name", "display-name"].map(|name| element.get(name).map(String::from));
        self.by_name.insert(self.open.clone(), Differences { parent, number_style, ..Differences::default() });
        self.names_by_title.extend(title.map(|title| (title, self.open.clone())));
    }

    fn read_number_property(&mut self, style: String, name: &str, element: &Element<'_>) {
        if name == "text-properties" && colour(element, "color") == Some(WHITE) {
            self.whitening.insert(style);
        } else if name == "map" {
            // The colour is then only that of some numbers.
            self.whitening.remove(&style);
        }
    }

    fn read_property(&mut self, name: &str, element: &Element<'_>) {
        let Some(style) = self.by_name.get_mut(&self.open) else { return };
        match name {
            "table-properties" if element.is_denied("display") => {
                self.hiding.insert(self.open.clone());
            }
            "table-cell-properties" if element.get("background-color").is_some() => {
                style.paper = Some(colour(element, "background-color").unwrap_or(WHITE));
            }
            "text-properties" => {
                style.script = element.get("text-position").map(|position| script(&position));
                // Within a text, LibreOffice may give the line's type alone.
                let line = ["text-line-through-style", "text-line-through-type"].map(|name| element.get(name));
                style.is_struck = line.into_iter().flatten().map(|value| value != "none").min();
                let is_automatic = element.is_set("use-window-font-color");
                style.ink = if is_automatic { Some(None) } else { colour(element, "color").map(Some) };
            }
            _ => {}
        }
    }

    pub fn hides_sheet(&self, name: &str) -> bool {
        self.hiding.contains(name)
    }

    pub fn strikes(&self, title: &str) -> bool {
        let name = self.names_by_title.get(title).map_or(title, String::as_str);
        self.font_over(name, Font::default()).is_struck
    }

    /// Without a number format: the file has each cell's text as it is shown.
    pub fn of_cell(&self, name: &str) -> Style {
        let mut font = self.font_over(name, Font::default());
        let number_style = self.lineage(name).find_map(|style| style.number_style.as_ref());
        if number_style.is_some_and(|style| self.whitening.contains(style)) {
            font.ink = Some(WHITE);
        }
        let paper = self.lineage(name).find_map(|style| style.paper).or(Some(WHITE));
        Style { font, paper, ..Style::default() }
    }

    /// The font of a part of a text, where that around it is `outer`.
    pub fn font_over(&self, name: &str, outer: Font) -> Font {
        Font {
            script: self.lineage(name).find_map(|style| style.script).unwrap_or(outer.script),
            is_struck: self.lineage(name).find_map(|style| style.is_struck).unwrap_or(outer.is_struck),
            ink: self.lineage(name).find_map(|style| style.ink).unwrap_or(outer.ink),
        }
    }

    /// A style, then its parent, and so on.
    fn lineage(&self, name: &str) -> impl Iterator<Item = &Differences> {
        let parent = |style: &&Differences| self.by_name.get(style.parent.as_ref()?);
        std::iter::successors(self.by_name.get(name), parent).take(MOST_ANCESTORS)
    }
}

fn colour(element: &Element<'_>, attribute: &str) -> Option<Rgb> {
    from_hex(&element.get(attribute)?)
}

/// From `super 58%`, or from a rise such as `-33% 58%`.
fn script(position: &str) -> Script {
    let rise = position.split(' ').next().unwrap_or_default();
    let per_cent: f64 = rise.trim_end_matches('%').parse().unwrap_or(0.0);
    if rise == "super" || per_cent > 0.0 {
        Script::Raised
    } else if rise == "sub" || per_cent < 0.0 {
        Script::Lowered
    } else {
        Script::Normal
    }
}
