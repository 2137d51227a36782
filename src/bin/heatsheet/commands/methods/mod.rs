//! `heatsheet methods`: the list, and each method's reference page, all from the manifests.

mod page;
mod reference;

use heatsheet_engine::{Method, Registry, Translator};
use heatsheet_plugin::text;
use serde_json::{Value, json};

use super::run::printable;
use crate::app::{App, require_method};
use crate::args::MethodsArgs;
use crate::exit::{Exit, Stop};
use crate::terminal;
use page::Page;

pub fn run(app: &App, args: &MethodsArgs) -> Result<Exit, Stop> {
    let registry = app.load_plugins_aloud();
    args.id.iter().try_for_each(|id| require_method(id, &registry))?;
    let method = args.id.as_deref().and_then(|id| registry.method(id));
    let translator = &app.translator;
    if args.json {
        let all = || registry.methods.iter().map(|method| brief(method, translator)).collect();
        terminal::print(&printable(&method.map_or_else(all, declaration).to_string()));
    } else {
        let list = || list(&registry, translator, args.markdown);
        let page = method.map_or_else(list, |method| reference::page(method, &registry, translator));
        terminal::print(&if args.markdown { page.markdown() } else { page.text() });
    }
    Ok(Exit::Success)
}

fn brief(Method { spec, plugin, .. }: &Method, translator: &Translator) -> Value {
    let (title, summary) = (translator.pick(&spec.title), translator.pick(&spec.summary));
    json!({ "id": spec.id, "plugin": plugin.manifest.name, "title": title, "summary": summary })
}

fn declaration(method: &Method) -> Value {
    let mut declaration = json!(*method.spec);
    declaration["plugin"] = method.plugin.manifest.name.as_str().into();
    declaration
}

fn list(registry: &Registry, translator: &Translator, with_links: bool) -> Page {
    let mut page = Page::titled(translator.say(&text!("methods.title")));
    for plugin in &registry.plugins {
        let own = registry.methods.iter().filter(|method| std::sync::Arc::ptr_eq(&method.plugin, plugin));
        let line = |Method { spec, .. }: &Method| {
            let id = if with_links { format!("[{0}]({0}.md)", spec.id) } else { spec.id.clone() };
            (id, translator.pick(&spec.title).to_owned())
        };
        page.heading(&plugin.manifest.name);
        page.pairs(own.map(line).collect());
    }
    page.paragraph(translator.say(&text!("methods.more")));
    page
}
