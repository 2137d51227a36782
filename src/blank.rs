//! Workbooks to fill in.

use heatsheet_engine::{Input, scenario_sheet};
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_workbook::write::{self, Blank};

use crate::error::{Error, ErrorKind};
use crate::instance::Heatsheet;

impl Heatsheet {
    /// An xlsx file with the sheets of these methods and of those that they need; `scenarios` counts as a method.
    /// With none, it has the sheets of the methods that are marked as starters.
    pub fn blank_workbook(&self, methods: &[&str]) -> Result<Vec<u8>, Error> {
        self.filled_workbook(methods, &Input::default())
    }

    /// The same with an input's rows typed in, and with the sheets of the methods that those rows trigger.
    pub fn filled_workbook(&self, methods: &[&str], input: &Input) -> Result<Vec<u8>, Error> {
        let (registry, translator) = (self.registry(), self.translator_for(input));
        Error::catch_panic(&translator, || {
            let methods = &self.methods_of_workbook(methods, input)?;
            let blank = Blank { methods, schema: &registry.schema, lists: &registry.lists, rows: &input.tables };
            write::blank_workbook(&blank, &translator)
                .map_err(|cause| Error::new(ErrorKind::Output, cause, &translator))
        })
    }

    /// The methods whose sheets [`Self::filled_workbook`] has, in running order.
    pub fn methods_of_workbook<'a>(&'a self, asked: &[&'a str], input: &Input) -> Result<Vec<&'a MethodSpec>, Error> {
        let registry = self.registry();
        let mut ids: Vec<&str> = asked.iter().copied().filter(|&id| id != registry.scenarios.id).collect();
        let has_scenarios = ids.len() < asked.len() || input.tables.contains_key(scenario_sheet::TABLE);
        for id in &ids {
            self.require_method(id)?;
        }
        if ids.is_empty() {
            let starters = registry.methods.iter().filter(|method| method.spec.starter);
            ids.extend(starters.map(|method| method.spec.id.as_str()));
        }
        ids.extend(registry.plan(&[], input).iter().map(|method| method.spec.id.as_str()));
        let mut methods: Vec<&MethodSpec> = registry.with_needs(ids).iter().map(|method| &*method.spec).collect();
        if has_scenarios {
            methods.push(&registry.scenarios);
        }
        Ok(methods)
    }
}
