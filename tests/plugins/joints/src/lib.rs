//! A test plugin that uses the joints between methods. Some ids make a method fail, so that tests can see what follows.

mod parts;
mod repeats;
mod sheds;
mod sketch;

heatsheet_plugin::plugin!(
    "joints",
    [sheds::Sheds, repeats::Repeats, parts::Valves, parts::Brackets, parts::PartsList, sketch::Sketch]
);

#[cfg(test)]
mod tests;
