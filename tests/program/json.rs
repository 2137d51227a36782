//! What `--json` holds, and its published schema.

use serde_json::{Value, json};

use crate::examples::job_names;
use crate::jobs::{assert_load, assert_near, room, room_with};
use crate::support::{Desk, root};

struct Validator {
    schemas: boon::Schemas,
    index: boon::SchemaIndex,
}

impl Validator {
    fn of(schema: Value) -> Self {
        const NAME: &str = "urn:heatsheet:job";
        let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
        compiler.add_resource(NAME, schema).unwrap();
        let index = compiler.compile(NAME, &mut schemas).unwrap();
        Self { schemas, index }
    }

    /// The published schema, but refusing any member that it does not describe.
    fn strict() -> Self {
        let mut schema = published_schema();
        close(&mut schema);
        Self::of(schema)
    }

    fn fault(&self, job: &Value) -> Option<String> {
        self.schemas.validate(job, self.index).err().map(|error| format!("{error:#}"))
    }
}

fn published_schema() -> Value {
    serde_json::from_slice(&std::fs::read(root().join("docs/job.schema.json")).unwrap()).unwrap()
}

/// Forbids further members in each object whose members the schema lists, all of which must have a description.
fn close(schema: &mut Value) {
    let Some(keywords) = schema.as_object_mut() else { return };
    for inner in keywords.values_mut() {
        close(inner);
    }
    if keywords.contains_key("type") && keywords.contains_key("properties") {
        for (name, member) in keywords["properties"].as_object().unwrap() {
            assert!(member["description"].is_string(), "{name} has no description");
        }
        keywords.insert("additionalProperties".to_owned(), false.into());
    }
}

fn keys(object: &Value) -> Vec<&str> {
    object.as_object().unwrap().keys().map(String::as_str).collect()
}

#[test]
fn every_example_fits_the_schema() {
    let desk = Desk::new();
    let files: Vec<String> = [job_names(), desk.method_ids()].concat().iter().map(|name| desk.example(name)).collect();
    let printed = desk.run(["check", "--json", "."]).expect(0).stdout;
    assert_eq!(printed.lines().count(), files.len());
    let validator = Validator::strict();
    for line in printed.lines() {
        let job: Value = serde_json::from_str(line).unwrap();
        assert_eq!(validator.fault(&job), None, "{}", job["workbook"]);
        assert_eq!(keys(&job["units"]), keys(&job["tables"]), "{}", job["workbook"]);
    }
}

#[test]
fn a_refused_job_fits_the_schema_and_keeps_its_details() {
    let desk = Desk::new();
    let mut job = room_with("project", "client", "Nováková");
    job.as_object_mut().unwrap().remove("constructions");
    desk.workbook("job.xlsx", &job);
    desk.workbook("firm.xlsx", &json!({"constructions": [{"id": "wall", "kind": "external_wall", "u_value": -1}]}));
    let refused = desk.run(["run", "job.xlsx", "--json", "--library", "firm.xlsx"]).expect(1).json();
    let absent = desk.run(["run", "absent.xlsx", "--json"]).expect(1).json();
    for job in [&refused, &absent] {
        assert_eq!(Validator::strict().fault(job), None);
        assert_eq!((&job["headlines"], &job["units"]), (&json!([]), &json!({})));
    }
    assert_eq!(refused["diagnostics"][0]["library"], "firm.xlsx");
    assert_eq!(refused["project"]["client"], "Nováková");
    assert_eq!(absent["project"].get("client"), Some(&Value::Null));
}

#[test]
fn the_schema_refuses_a_wrong_job_and_is_open_to_additions() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(1.0));
    let job = desk.calculate("job.xlsx");
    let (published, strict) = (Validator::of(published_schema()), Validator::strict());
    assert_eq!(published.fault(&job), None);
    for (pointer, wrong) in [
        ("/tables/room_results/0/design_load", json!([320])),
        ("/checks/0", json!({"method": "a", "table": "b", "row": "c", "column": "d", "passed": false})),
        ("/diagnostics/0/severity", json!("fatal")),
        ("/headlines/0/value", json!("320")),
        ("/units/room_results/design_load", Value::Null),
        ("/project", Value::Null),
    ] {
        let mut changed = job.clone();
        *changed.pointer_mut(pointer).unwrap() = wrong;
        assert!(published.fault(&changed).is_some(), "{pointer}");
    }
    for pointer in ["", "/checks/0", "/diagnostics/0", "/assumptions/0", "/headlines/0"] {
        let mut grown = job.clone();
        grown.pointer_mut(pointer).unwrap()["later"] = 1.into();
        assert!(published.fault(&grown).is_none() && strict.fault(&grown).is_some(), "{pointer}");
    }
}

#[test]
fn the_project_headlines_units_and_cures_follow_the_released_members() {
    let desk = Desk::new();
    let mut job = room(1.0);
    job["project"][0]["name"] = "Na kopci".into();
    desk.workbook("job.xlsx", &job);
    let job = desk.calculate("job.xlsx");
    let released = ["workbook", "path", "tables", "checks", "diagnostics", "assumptions", "outputs"];
    assert_eq!(
        keys(&job),
        [&released[..], &["project", "headlines", "units", "currency", "own_rows", "kept"]].concat()
    );

    let project = json!({
        "name": "Na kopci", "address": null, "client": null, "author": null,
        "date": "2026-01-15", "revision": null, "currency": null, "job_number": null, "authorisation_number": null,
    });
    assert_eq!(job["project"], project);
    let load = job["headlines"].as_array().unwrap().iter().find(|headline| headline["key"] == "design_load").unwrap();
    assert_near(&load["value"], 320.0);
    assert_eq!([&load["label"], &load["unit"], &load["method"]], ["Design load of the building", "W", "heat-loss"]);
    assert_eq!(job["units"]["construction_results"]["u_value"], "W/(m2 K)");
    assert_eq!(job["units"]["construction_results"].get("id"), None);

    let cure = job["checks"][0]["cure"].as_str().unwrap().replace('\u{a0}', " ");
    assert_eq!(cure, "Add 100 mm of insulation with a conductivity of 0.04 W/(m·K).");
    desk.workbook("job.xlsx", &room(0.25));
    assert_eq!(keys(&desk.calculate("job.xlsx")["checks"][0]), ["method", "table", "row", "column", "passed"]);
}

#[test]
fn no_maps_leaves_out_the_long_tables_and_nothing_else() {
    let desk = Desk::new();
    let house = desk.example("house");
    let mut expected = desk.calculate(&house);
    for member in ["tables", "units"] {
        for table in [
            "plan_surface_results",
            "plan_corner_results",
            "plan_opening_results",
            "plan_eaves_results",
            "construction_areas",
            "placement_proposals",
            "offer_room_results",
            "offer_emitter_results",
            "offer_zone_load_results",
            "offer_zone_emitter_results",
            "offer_term_results",
            "offer_origin_results",
            "irradiance_map",
            "room_comfort_map",
            "condensation_month_results",
            "condensation_profile_results",
        ] {
            expected[member].as_object_mut().unwrap().shift_remove(table).unwrap();
        }
    }
    let short = desk.run(["check", &house, "--json", "--no-maps"]).expect(0).json();
    assert_eq!(keys(&short["tables"]), keys(&expected["tables"]));
    assert!(short == expected);
    assert_eq!(Validator::strict().fault(&short), None);

    desk.workbook("job.xlsx", &room(0.25));
    assert_load(&desk.run(["run", "job.xlsx", "--json", "--no-maps"]).expect(0).json(), 80.0);
    desk.run(["run", "job.xlsx", "--no-maps"]).expect(2).says("--json");
}

#[test]
fn the_currency_is_the_job_s_own_or_else_the_firm_s() {
    let desk = Desk::new();
    desk.write("firm.toml", "currency = \"EUR\"");
    let mut job = room(0.25);
    for (own, expected) in [(Value::Null, "EUR"), ("£".into(), "£")] {
        job["project"][0]["currency"] = own;
        desk.workbook("job.xlsx", &job);
        assert_eq!(
            desk.run(["run", "job.xlsx", "--json", "--config", "firm.toml"]).expect(0).json()["currency"],
            expected
        );
    }
}
