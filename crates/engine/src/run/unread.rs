//! Tells of a job that switches a method on, or may do so, while that method is missing or lacks a name.
//!
//! Its sheets and columns would pass for the user's own, and the job would be calculated without them.

use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

use crate::calculation::Placer;
use crate::input::Input;
use crate::message::Message;
use crate::registry::{Lapse, Registry, Shortfall};

pub(super) fn messages(registry: &Registry, input: &Input, placer: &mut Placer<'_>) -> Vec<Message> {
    let mut found: Vec<Diagnostic> = registry.lapses.iter().filter_map(|lapse| of_lapse(lapse, input)).collect();
    if registry.lacks_stock_plugin {
        found.extend(of_unknown_cells(registry, input));
    }
    found.into_iter().map(|found| placer.of_diagnostic(found)).collect()
}

fn of_lapse(Lapse { switch, shortfall, cause }: &Lapse, input: &Input) -> Option<Diagnostic> {
    let (severity, text, is_on) = match shortfall {
        Shortfall::Method => (Severity::Error, text!("switch.method-left-out"), input.turns_on(switch)),
        Shortfall::Name => (Severity::Warning, text!("switch.name-left-out"), input.turns_on(switch)),
        // The word may be meant for the firm's plugin, whose jobs must still run.
        Shortfall::Switch => {
            (Severity::Warning, text!("switch.taken"), switch.is_named_by(switch.cell_in(&input.tables)))
        }
    };
    let text = text.with("method", &switch.method).with("cause", cause.clone());
    is_on.then(|| Diagnostic::new(severity, switch.place(), text))
}

/// Nothing is known of a plugin that will not load, so any unknown cell of a form may be its switch.
fn of_unknown_cells(registry: &Registry, input: &Input) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for form in registry.schema.inputs().iter().filter(|table| table.single) {
        let Some(own) = input.own_columns.get(&form.key) else { continue };
        let typed: Vec<&String> = own.columns.iter().filter(|header| !own.get(0, header).is_blank()).collect();
        if !typed.is_empty() {
            let text = text!("switch.may-be-unknown", cells = Text::list(typed));
            found.push(Diagnostic::new(Severity::Warning, Place::table(form.key.clone()), text));
        }
    }
    found
}
