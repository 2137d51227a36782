//! Finds units that the table of units does not know, which are mostly slips.

use super::bench::Bench;
use crate::Text;
use crate::figure::{Body, Figure, Shape};
use crate::manifest::MethodSpec;
use crate::units::find_slip;
use crate::wire::Reply;

/// A unit, and where it stands in words for the author.
struct Use {
    unit: String,
    place: String,
}

impl Use {
    fn new(unit: &str, place: String) -> Self {
        Self { unit: unit.to_owned(), place }
    }
}

impl Bench {
    /// Vouches for units that [the table](crate::units) lacks, such as `["sone", "bag"]`, alone or in compounds.
    ///
    /// The program prints such a unit as it is declared, and converts nothing to it.
    #[must_use]
    pub fn with_own_units(mut self, units: &[&str]) -> Self {
        self.own_units.extend(units.iter().map(|&unit| unit.to_owned()));
        self
    }

    /// Checks that the units of a method's columns are known, and those of the headlines, figures and quantities in
    /// texts that its example gives.
    pub fn check_units(&self, method: &str) {
        let mut outcome = self.run_records(&[method], &self.example(method));
        let mut uses = in_columns(self.find(method).2);
        uses.extend(in_reply(&mut outcome.reply));
        self.assert_known(&uses);
    }

    fn assert_known(&self, uses: &[Use]) {
        let mut faults = Vec::new();
        for Use { unit, place } in uses {
            let Some(slip) = find_slip(unit, &self.own_units) else { continue };
            let fault = format!("unknown unit `{unit}` in {place}; {slip}");
            if !faults.contains(&fault) {
                faults.push(fault);
            }
        }
        assert!(
            faults.is_empty(),
            "{}\nCorrect it, or if it is a unit of your own, name it: `Bench::new(..).with_own_units(&[\"..\"])`",
            faults.join("\n")
        );
    }
}

fn in_columns(method: &MethodSpec) -> Vec<Use> {
    let mut uses = Vec::new();
    for table in method.inputs.iter().chain(method.all_reads()).chain(&method.results).chain(&method.supplies) {
        for column in &table.columns {
            uses.push(Use::new(&column.unit, format!("the column `{}.{}`", table.key, column.key)));
        }
    }
    uses
}

fn in_reply(reply: &mut Reply) -> Vec<Use> {
    let mut uses = Vec::new();
    for headline in &reply.headlines {
        uses.push(Use::new(&headline.unit, format!("the headline `{}`", headline.key)));
    }
    for figure in &reply.figures {
        add_figure(figure, &mut uses);
    }
    for text in reply.texts_mut() {
        add_text(text, "a text", &mut uses);
    }
    uses
}

fn add_figure(figure: &Figure, uses: &mut Vec<Use>) {
    let id = &figure.id;
    match &figure.body {
        Body::Chart(chart) => {
            uses.push(Use::new(&chart.x.unit, format!("the x axis of the figure `{id}`")));
            uses.push(Use::new(&chart.y.unit, format!("the y axis of the figure `{id}`")));
        }
        Body::Drawing(drawing) => {
            uses.push(Use::new(&drawing.unit, format!("the figure `{id}`")));
            if let Some(scale) = &drawing.area_scale {
                uses.push(Use::new(&scale.unit, format!("the scale of the figure `{id}`")));
            }
            for shape in &drawing.shapes {
                if let Shape::Grid(grid) = shape {
                    uses.push(Use::new(&grid.scale.unit, format!("the scale of the figure `{id}`")));
                }
            }
        }
    }
}

fn add_text(text: &Text, place: &str, uses: &mut Vec<Use>) {
    match text {
        Text::Number { unit, .. } => uses.push(Use::new(unit, place.to_owned())),
        Text::Message { id, args } => {
            for (name, argument) in args {
                add_text(argument, &format!("`{name}` of the text `{id}`"), uses);
            }
        }
        Text::List { list } => {
            for item in list {
                add_text(item, place, uses);
            }
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use include_dir::{Dir, DirEntry, File};

    use super::Bench;
    use crate::prelude::*;
    use crate::{Plugin, TEXTS};

    /// Fans
    #[derive(Table)]
    #[table(key = "fans")]
    struct Fan {
        /// Power
        #[column(unit = "Wat")]
        power: f64,
    }

    /// Fan results
    #[derive(Table)]
    #[table(key = "fan_results")]
    struct FanResult {
        /// Loudness
        #[column(unit = "sone")]
        loudness: f64,
    }

    struct Fans;

    impl Method for Fans {
        fn spec() -> Spec {
            Spec::new("fans").trigger::<Fan>().result::<FanResult>()
        }

        fn run(_: &Input, out: &mut Output) -> Result<(), Problem> {
            out.row(&FanResult { loudness: 2.0 });
            out.headline(Headline::new("total", "Total".into(), 1.0, "KW"));
            out.figure(Figure::new("use", "Use".into(), Chart::of_bars(Axis::new("".into(), "kwh"), [("a", 1.0)])));
            out.remark(Text::list([Text::quantity(1.0, "Celsius")]));
            Ok(())
        }
    }

    fn bench() -> Bench {
        static EXAMPLES: Dir<'_> = Dir::new("", &[DirEntry::File(File::new("fans.toml", b"fans = [{ power = 9 }]"))]);
        Bench::new(Plugin::new("fans", "1", &[TEXTS], &EXAMPLES).with::<Fans>())
    }

    #[test]
    fn each_unknown_unit_is_named_with_its_place() {
        let failure = std::panic::catch_unwind(|| bench().with_own_units(&["sone"]).check_units("fans")).unwrap_err();
        let said = failure.downcast::<String>().unwrap();
        for expected in [
            "unknown unit `Wat` in the column `fans.power`; nearest to `Wat`: `W`",
            "`KW` in the headline `total`",
            "`kwh` in the y axis of the figure `use`",
            "`Celsius` in a text",
        ] {
            assert!(said.contains(expected), "{said}");
        }
        assert!(!said.contains("sone"), "{said}");
    }

    #[test]
    #[should_panic(expected = "`sone` in the column `fan_results.loudness`")]
    fn the_common_checks_refuse_an_unknown_unit() {
        bench().check_method("fans", &[]);
    }
}
