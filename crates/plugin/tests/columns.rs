//! The derive's constants and look-ups, and the strings that a row takes in their place.

// An unused constant must draw no warning, even where warnings cannot be allowed.
#![forbid(dead_code)]

use std::borrow::Cow;

use heatsheet_plugin::prelude::*;
use heatsheet_plugin::testing::Bench;
use heatsheet_plugin::{Dir, Plugin};

/// Tanks
#[derive(Table)]
#[table(key = "tanks")]
struct Tank {
    /// Tag
    #[column(key)]
    tag: String,
    /// Volume
    #[column(unit = "l", default = 100)]
    volume: f64,
    /// Type
    r#type: Option<String>,
    /// Key
    key: Option<String>,
    #[column(flatten)]
    jacket: Jacket,
}

/// Jacket
#[derive(Table)]
#[table(key = "jacket")]
struct Jacket {
    /// Thickness
    #[column(unit = "mm", default = 50)]
    thickness: f64,
}

/// Tanks
#[derive(Table)]
#[table(key = "tanks")]
struct TankOwner {
    /// Owner
    #[column(default = "us")]
    id: String,
}

#[allow(non_snake_case)]
#[derive(Table)]
#[table(key = "steps", view)]
struct Step {
    dt: f64,
    dT: f64,
    time: f64,
}

static NO_FILES: Dir = Dir::new("", &[]);

const TANKS: &str = "tanks = [{ tag = 'b', volume = 200 }, { tag = 'a', thickness = 80 }]";

/// Runs `$body` as the whole of a method, on [`TANKS`], and gives its reply.
macro_rules! run {
    (|$input:ident, $out:ident| $body:block) => {{
        struct Trial;

        impl Method for Trial {
            fn spec() -> Spec {
                Spec::new("trial").trigger::<Tank>().input::<TankOwner>()
            }

            fn run($input: &Input, $out: &mut Output) -> Result<(), Problem> {
                $body;
                Ok(())
            }
        }

        Bench::new(Plugin::new("trial", "1", &[], &NO_FILES).with::<Trial>()).run("trial", TANKS).reply
    }};
}

fn cell(row: usize, column: &'static str) -> Place {
    Place::table("tanks").row(row).column(column)
}

#[test]
fn a_constant_stands_for_the_strings_of_its_table_and_column() {
    assert_eq!(Tank::VOLUME.key(), "volume");
    assert_eq!(Tank::VOLUME.label(), Text::column("tanks", "volume"));
    assert_eq!(Tank::VOLUME.axis(), Axis::new(Text::column("tanks", "volume"), "l"));
    assert_eq!(Tank::VOLUME.place(), Place::table("tanks").column("volume"));
    assert_eq!(Tank::VOLUME.trigger(), Trigger::cell("tanks", "volume"));
    assert_eq!(Jacket::THICKNESS.within::<Tank>().axis(), Axis::new(Text::column("tanks", "thickness"), "mm"));
}

#[test]
fn awkward_field_names_keep_their_keys() {
    assert_eq!((Tank::KEY, Tank::KEY_COLUMN.key(), Tank::TYPE.key()), ("tanks", "key", "type"));
    // `dt` and `dT` get no constant, but the table compiles and its other field has one.
    assert_eq!((Step::declare().columns.len(), Step::TIME.key()), (3, "time"));
}

#[test]
fn a_row_takes_its_own_its_flattened_and_its_siblings_columns() {
    let reply = run!(|input, out| {
        let tank = &input.rows::<Tank>()?[1];
        assert!(!tank.is_typed(Tank::VOLUME) && tank.is_typed(Jacket::THICKNESS));
        out.unused_defaults(tank, &[Tank::VOLUME, Jacket::THICKNESS.within()]);
        out.warn(tank.at(Jacket::THICKNESS), "thick".into());
        out.warn(tank.at_sibling(TankOwner::ID), "ours".into());
    });
    assert_eq!(reply.unused_defaults, [cell(1, "volume")]);
    let places: Vec<_> = reply.diagnostics.into_iter().filter_map(|warning| warning.place).collect();
    assert_eq!(places, [cell(1, "thickness"), cell(1, "id")]);
}

#[test]
fn a_row_takes_a_key_in_every_kind_of_string() {
    let reply = run!(|input, out| {
        let tank = &input.rows::<Tank>()?[0];
        let (owned, borrowed, boxed) = (String::from("volume"), Cow::from("volume"), Box::<str>::from("volume"));
        assert!(tank.is_typed(&owned) && tank.is_typed(&borrowed) && tank.is_typed(&boxed));
        assert!(tank.is_typed(owned.as_str()) && tank.is_typed(&owned[..]));
        let keys = vec!["volume", "thickness"];
        let typed: Vec<_> = keys.iter().filter(|key| tank.is_typed(key)).map(|key| tank.at(key)).collect();
        assert_eq!(typed, [cell(0, "volume")]);
        out.unused_defaults(tank, &keys);
        out.unused_defaults::<Tank>(tank, if owned.is_empty() { &[] } else { &["id"] });
    });
    assert_eq!(reply.unused_defaults, [cell(0, "thickness"), cell(0, "id")]);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "is_typed(\"volme\") is always false")]
fn asking_whether_a_misspelt_column_is_typed_fails_a_test() {
    run!(|input, _out| {
        input.rows::<Tank>()?[0].is_typed("volme");
    });
}

#[test]
fn rows_are_found_by_their_key_and_keep_their_order() {
    let reply = run!(|input, out| {
        let tanks = input.by_id::<Tank>()?;
        assert!(tanks.contains("b") && tanks.get("c").is_none());
        assert_eq!(tanks.get("a").map(|tank| tank.at(Tank::TAG)), Some(cell(1, "tag")));
        for tank in &tanks {
            out.remark(tank.tag.as_str().into());
        }
    });
    assert_eq!(reply.remarks, [Text::from("b"), Text::from("a")]);
}

#[test]
#[should_panic(expected = "two rows have `us`")]
fn an_id_that_is_not_the_key_is_a_fault_where_it_repeats() {
    run!(|input, _out| {
        input.by_id::<TankOwner>()?;
    });
}
