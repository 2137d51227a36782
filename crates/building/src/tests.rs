use heatsheet_plugin::Text;
use heatsheet_plugin::catalog::Catalog;

use crate::climate::LOCATIONS;
use crate::shelf::SHIPPED;
use crate::{Location, Materials, RoomNames, TEXTS};

fn is_worded(source: &Text) -> bool {
    source.id().starts_with("building.source.")
}

#[test]
fn every_message_is_worded_and_translated() {
    let mut catalog = Catalog::read(TEXTS).unwrap();
    // The materials' names are used by the data files, not by the code.
    for material in SHIPPED.iter().flat_map(|shelf| shelf.by_id.values()) {
        let entry = catalog.entries.remove(&format!("text.{}", material.label().id()));
        assert!(entry.is_some_and(|entry| entry.text.0.contains_key("cs")), "{}", material.id);
    }
    heatsheet_plugin::testing::check_catalog(&catalog, "src", &["cs"], |id| {
        id.starts_with("input.") || id.starts_with("range.")
    });
}

#[test]
fn every_location_is_found_by_its_own_spelling() {
    assert_eq!(LOCATIONS.len(), 71 + 124 + 5 + 49);
    for known in LOCATIONS.iter() {
        assert_eq!(Location::find(&known.spelling()).unwrap().name, known.name);
        assert!(is_worded(&known.source) && known.annual_mean_temp.or(known.season_mean_temp).is_some());
        assert_eq!(known.outdoor_temp.is_none(), known.country == "ua");
    }
}

#[test]
fn a_location_needs_its_country_only_if_two_match() {
    assert_eq!(Location::find(" PLZEN ").unwrap().name, "Plzeň");
    assert_eq!(Location::find("Знам’янка").unwrap().name, "Знам'янка");
    assert_eq!(Location::find("IV").unwrap_err().id(), "input.ambiguous-reference");
    assert_eq!(Location::find("PL: iv").unwrap().outdoor_temp, Some(-22.0));
    assert_eq!(Location::find("Brnno").unwrap_err().id(), "building.misspelt-location");
    assert!(Location::find("uk:Brno").is_err());
}

#[test]
fn a_british_postcode_stands_for_its_area() {
    for (typed, area) in [
        ("LL55 4UR", "LL"),
        ("ll55", "LL"),
        ("uk: LL 55 4 ur", "LL"),
        ("EC1A 1BB", "EC"),
        ("W1A", "W"),
        ("M1 1AE", "M"),
        ("B33 8TH", "B"),
        ("IV2", "IV"),
    ] {
        assert_eq!(Location::find(typed).unwrap().spelling(), format!("uk:{area}"));
    }
    for typed in ["LL555", "LL55 4U", "LL55 4URX", "QQ1 1AA", "pl:IV2", "602 00"] {
        assert_eq!(Location::find(typed).unwrap_err().id(), "building.unknown-location", "{typed}");
    }
}

#[test]
fn a_town_is_suggested_for_a_slip_but_not_for_a_village_of_like_spelling() {
    for (typed, town) in [("Olomuc", "Olomouc"), ("Praha 6", "Praha"), ("Brno-Líšeň", "Brno"), ("Jablonec", "Jablonec")]
    {
        let error = Location::find(typed).unwrap_err();
        assert!(error.id() == "building.misspelt-location" && error.to_string().contains(town), "{error}");
    }
    for village in ["Prachovice", "Kolinec", "Berounky", "Teplice nad Metují", "Mosty u Jablunkova", "Lhota"] {
        assert_eq!(Location::find(village).unwrap_err().id(), "building.unknown-location", "{village}");
    }
    assert_eq!(Location::find("Rychnov nad Kněžnou").unwrap().name, "Rychnov n. Kněžnou");
}

#[test]
fn every_czech_and_ukrainian_town_has_a_season_and_every_british_area_its_degree_days() {
    for known in LOCATIONS.iter() {
        assert_eq!(known.season_days.and(known.season_mean_temp).is_some(), matches!(known.country, "cz" | "ua"));
        assert_eq!(known.degree_days.is_some(), known.is_british());
    }
}

#[test]
fn every_shipped_material_is_complete() {
    assert_eq!(SHIPPED.each_ref().map(|shelf| shelf.by_id.len()), [87, 76]);
    for material in SHIPPED.iter().flat_map(|shelf| shelf.by_id.values()) {
        assert!(material.density.and(material.heat_capacity).and(material.vapour_resistance_factor).is_some());
        assert!(is_worded(&material.source) && is_worded(&material.vapour_source), "{}", material.id);
    }
    assert_eq!(Materials::shipped("EPS_Facade").unwrap().conductivity, 0.04);
    assert!(Materials::shipped("eps").is_none());
}

#[test]
fn a_shipped_material_is_found_by_its_whole_name_in_any_language() {
    for material in SHIPPED.iter().flat_map(|shelf| shelf.materials()) {
        for name in material.names().unwrap().all() {
            assert_eq!(Materials::shipped(name).unwrap().id, material.id, "{name}");
        }
    }
    assert_eq!(Materials::shipped("zelezobeton, 2400 kg/m3").unwrap().id, "reinforced_concrete_2400");
    let offered = Materials::shipped("plasterboard").unwrap().suggestion();
    assert_eq!(["en", "cs"].map(|language| offered.value_in(language)), ["plasterboard", "Sádrokarton"]);
    assert!(Materials::shipped("Železobeton").is_none(), "three densities share that word");
}

#[test]
fn only_a_rooms_number_stands_before_its_name() {
    let rooms = [("1.01", Some("Hall")), ("kit", Some("Pantry")), ("2", Some("Bedroom 2")), ("attic", None)];
    assert_eq!(rooms.map(|(id, name)| RoomNames::title(id, name)), ["1.01 Hall", "Pantry", "Bedroom 2", "attic"]);
}
