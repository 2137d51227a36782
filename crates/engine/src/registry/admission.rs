//! Which methods can stand together. Of two that disagree, the earlier stays.

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::rules::schema::{Clash, Schema};
use heatsheet_plugin::{Text, text};

use super::documents::{has_document, share};
use super::method::Method;

/// Methods that agree with each other, and their merged tables.
pub(super) struct Admitted {
    pub methods: Vec<Method>,
    pub schema: Schema,
    /// The id of each of the others, and why it is left out.
    pub refusals: Vec<(String, Text)>,
}

/// `built_in` is the program's own declaration, which comes before all.
pub(super) fn admit(candidates: Vec<Method>, built_in: &MethodSpec) -> Admitted {
    let mut admitted = Admitted { methods: Vec::new(), schema: Schema::of([built_in]), refusals: Vec::new() };
    for method in candidates {
        match admitted.make_room_for(&method, built_in) {
            Ok(()) => admitted.methods.push(method),
            Err(reason) => admitted.refusals.push((method.spec.id.clone(), method.about(reason))),
        }
    }
    admitted
}

impl Admitted {
    fn make_room_for(&mut self, method: &Method, built_in: &MethodSpec) -> Result<(), Text> {
        let spec = &*method.spec;
        if let Some(first) = self.methods.iter().find(|other| other.spec.id == spec.id) {
            return Err(text!("plugin.repeated-method", first = Text::file(first.plugin.file.path())));
        }
        if spec.id == built_in.id {
            return Err(text!("plugin.repeated-method", first = "heatsheet"));
        }
        for document in spec.all_documents() {
            let mut holders = self.methods.iter().filter(|other| has_document(&other.spec, &document.key));
            if let Some(other) = holders.find(|other| !share(method, other, &document.key)) {
                return Err(text!("plugin.document-taken", document = &document.key, other = &other.spec.id));
            }
        }
        // A test does this for the stock methods, which spares every start the work.
        if !method.plugin.is_stock
            && let Some(label) = taken_label(spec, &self.schema)
        {
            return Err(text!("plugin.label-taken", label = label));
        }
        self.schema.add(spec).map_err(clash_text)
    }
}

pub(super) fn clash_text(clash: Clash) -> Text {
    match clash {
        Clash::Column { table, column } => text!("plugin.column-clash", column = format!("{table}.{column}")),
        Clash::Table { table } => text!("plugin.table-clash", table = table),
    }
}

/// Every name by which a reader finds a sheet or a column.
pub(super) fn spellings<'a>(key: &'a str, label: &'a Localized) -> impl Iterator<Item = &'a str> {
    label.all().chain([key])
}

/// A label of the method that already names another sheet, or another column of the same sheet.
/// A reader could not tell the two apart.
pub fn taken_label<'a>(method: &'a MethodSpec, schema: &Schema) -> Option<&'a str> {
    for table in method.inputs.iter().chain(&method.results) {
        let others = schema.inputs().iter().chain(schema.results()).filter(|other| other.key != table.key);
        let taken = others.flat_map(|other| spellings(&other.key, &other.label));
        if let Some(label) = first_among(spellings(&table.key, &table.label), taken) {
            return Some(label);
        }
    }
    for table in &method.inputs {
        let Some(known) = schema.input(&table.key) else { continue };
        for column in &table.columns {
            let others = known.columns.iter().filter(|other| other.key != column.key);
            let taken = others.flat_map(|other| spellings(&other.key, &other.label));
            if let Some(label) = first_among(spellings(&column.key, &column.label), taken) {
                return Some(label);
            }
        }
    }
    None
}

fn first_among<'a, 'b>(
    mut own: impl Iterator<Item = &'a str>,
    taken: impl Iterator<Item = &'b str>,
) -> Option<&'a str> {
    let taken: Vec<String> = taken.map(fold_word).collect();
    own.find(|label| taken.contains(&fold_word(label)))
}
