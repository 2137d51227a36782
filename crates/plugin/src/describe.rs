//! Puts a plugin's manifest together from its declarations, translation files and examples.

use std::collections::BTreeMap;

use crate::catalog::{Catalog, Entry, Localized, Spellings};
use crate::manifest::{Manifest, MethodSpec, TableSpec};
use crate::rules::examples;
use crate::{Plugin, TEXTS};

impl Plugin {
    /// The answer to `describe`; an error names the file that is wrong.
    pub fn manifest(&self) -> Result<Manifest, String> {
        let mut manifest =
            Manifest { name: self.name.to_owned(), version: self.version.to_owned(), ..Manifest::default() };
        let mut catalogs = self.texts.iter().map(|folder| Catalog::read(folder)).collect::<Result<Vec<_>, _>>()?;
        for (id, entry) in catalogs.iter().rev().flat_map(Catalog::messages) {
            manifest.texts.insert(id.to_owned(), entry.clone());
        }
        catalogs.push(Catalog::read(TEXTS)?);
        let words = Words(catalogs);

        for registered in &self.methods {
            let spec = (registered.spec)();
            let mut method = spec.method;
            words.describe_method(&mut method);
            for table in method.inputs.iter_mut().chain(&mut method.results) {
                words.translate(table, &mut manifest.texts);
            }
            let drawn = method.drawings.iter_mut().flat_map(|drawings| &mut drawings.reads);
            for table in method.reads.iter_mut().chain(&mut method.optional_reads).chain(drawn) {
                // No one method owns a collected table, and its reader may be the only one that is loaded.
                if table.collected {
                    words.translate(table, &mut manifest.texts);
                } else {
                    reduce_to_view(table);
                }
            }
            for table in &mut method.supplies {
                reduce_to_view(table);
            }
            let file = format!("{}.toml", method.id);
            if let Some(example) = self.examples.get_file(&file).and_then(|file| file.contents_utf8()) {
                method.example = examples::parse(example).map_err(|error| format!("examples/{file}: {error}"))?;
            }
            manifest.lists.extend(spec.lists);
            manifest.methods.push(method);
        }
        Ok(manifest)
    }
}

/// A method that reads results, or supplies input, says only which columns it needs and how it takes them.
fn reduce_to_view(table: &mut TableSpec) {
    (table.label, table.help) = Default::default();
    for column in &mut table.columns {
        (column.label, column.help, column.formula, column.choices) = Default::default();
        (column.weight, column.failure) = Default::default();
        column.view = true;
    }
}

/// Catalogs in the order in which they are searched.
struct Words(Vec<Catalog>);

impl Words {
    fn entries<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Entry> {
        self.0.iter().filter_map(move |catalog| catalog.entries.get(key))
    }

    fn fill(&self, key: &str, label: &mut Localized, help: &mut Localized) {
        for entry in self.entries(key) {
            label.fill_from(&entry.text);
            help.fill_from(&entry.detail);
        }
    }

    fn fill_spellings(&self, key: &str, spellings: &mut Spellings) {
        for entry in self.entries(&format!("spellings.{key}")) {
            spellings.extend(&Spellings::from_lists(&entry.text));
        }
    }

    fn describe_method(&self, method: &mut MethodSpec) {
        let id = &method.id;
        let entry = |name: &str| self.entries(&format!("method.{id}.{name}")).next().cloned();
        let text = |name: &str| entry(name).unwrap_or_default().text;
        let list = |name: &str| (0..).map_while(|n| entry(&format!("{name}.{n}"))).collect();
        method.title = text("title");
        method.summary = text("summary");
        method.basis = text("basis");
        method.source = text("source");
        method.validity = text("validity");
        method.departures = text("departures");
        method.verification = text("verification");
        method.equations = list("equations");
        method.guide = list("guide");
        let of_drawings = method.drawings.iter_mut().map(|drawings| &mut drawings.document);
        for document in method.documents.iter_mut().chain(of_drawings) {
            self.fill(&format!("document.{}", document.key), &mut document.title, &mut Localized::default());
        }
    }

    fn translate(&self, table: &mut TableSpec, texts: &mut BTreeMap<String, Entry>) {
        if !table.label.is_empty() {
            self.fill(&format!("table.{}", table.key), &mut table.label, &mut table.help);
            self.fill_spellings(&format!("table.{}", table.key), &mut table.spellings);
        }
        for column in &mut table.columns {
            if !column.view {
                for scope in [table.key.as_str(), "any"] {
                    self.fill(&format!("column.{scope}.{}", column.key), &mut column.label, &mut column.help);
                    self.fill_spellings(&format!("column.{scope}.{}", column.key), &mut column.spellings);
                    let Entry { text, detail } = &mut column.failure;
                    self.fill(&format!("failure.{scope}.{}", column.key), text, detail);
                }
            }
            for choice in &mut column.choices {
                self.fill(&choice.text_id, &mut choice.label, &mut Localized::default());
                self.fill_spellings(&choice.text_id, &mut choice.spellings);
                texts.insert(
                    std::mem::take(&mut choice.text_id),
                    Entry { text: choice.label.clone(), ..Entry::default() },
                );
            }
        }
    }
}
