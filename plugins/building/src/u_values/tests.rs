use heatsheet_plugin::figure::Body;
use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "u-values";
const RESULTS: &str = "construction_results";

/// An outer wall in Brno. Each of `layers` is the cells of one layer.
fn wall(cells: &str, layers: &[&str]) -> Outcome {
    let layers: Vec<_> = layers.iter().map(|cells| format!("{{ construction = 'wall', {cells} }}")).collect();
    let constructions = format!("constructions = [{{ id = 'wall', kind = 'external_wall', {cells} }}]");
    bench().run(METHOD, &format!("project.location = 'Brno'\n{constructions}\nlayers = [{}]", layers.join(",")))
}

fn window(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("windows = [{{ id = 'w', {cells} }}]"))
}

const BRICK: &str = "thickness = 300, conductivity = 0.8";
const STUDS: &str = "thickness = 100, conductivity = 0.04, bridge_conductivity = 0.13";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/u-values.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn the_insulation_that_is_proposed_just_meets_the_limit() {
    let bare = wall("delta_u = 0.02", &[BRICK]);
    assert_eq!(bare.reply.cures.iter().filter(|cure| cure.text.id() == "u-values.add-insulation").count(), 2);
    let added = format!("thickness = {}, conductivity = 0.04", bare.number(RESULTS, "wall", "insulation_needed"));
    let insulated = wall("delta_u = 0.02", &[BRICK, &added]);
    insulated.assert_near(RESULTS, "wall", "u_value", 0.3, 1e-12);
    assert_eq!(insulated.value(RESULTS, "wall", "meets_limit").as_bool(), Some(true));
}

#[test]
fn a_bridge_that_conducts_like_its_layer_changes_nothing() {
    let bridged = wall("", &[&format!("{BRICK}, bridge_fraction = 0.3, bridge_conductivity = 0.8")]);
    for column in ["upper_resistance", "lower_resistance"] {
        bridged.assert_near(RESULTS, "wall", column, 0.13 + 0.375 + 0.04, 1e-12);
    }
}

#[test]
fn the_layers_are_drawn_as_thick_as_they_are() {
    let outcome = wall("", &[BRICK, "thickness = 120, material = 'EPS facade', conductivity = 0.04"]);
    let Body::Drawing(drawing) = &outcome.figure("layers").body else { panic!("it is no drawing") };
    let right_edges = drawing.shapes.iter().flat_map(|shape| shape.extent()).map(|[x, _]| x);
    assert_eq!(right_edges.fold(0.0, f64::max), 420.0);
}

#[test]
fn faulty_layers_are_all_named_in_one_run() {
    let (tenth, fifth) = ([STUDS, "bridge_fraction = 0.1"].join(","), [STUDS, "bridge_fraction = 0.2"].join(","));
    let outcome = wall(
        "",
        &[
            "thickness = 10",
            "thickness = 10, material = 'plasterbord'",
            "thickness = 400, material = 'air'",
            "thickness = 40, material = 'air', vent_area = 600",
            "thickness = 40, material = 'air', vent_area = 600",
            &format!("{tenth}, bridge_group = 'a'"),
            &format!("{fifth}, bridge_group = 'a'"),
            &format!("{BRICK}, bridge_fraction = 0.1"),
        ],
    );
    outcome.assert_error("building.empty-layer", "layers[0].material");
    outcome.assert_error("building.misspelt-material", "layers[1].material");
    outcome.assert_error("building.thick-air-layer", "layers[2].thickness");
    outcome.assert_error("u-values.two-ventilated", "layers[4].vent_area");
    outcome.assert_error("u-values.unequal-shares", "layers[6].bridge_fraction");
    outcome.assert_error("building.bridge-of-nothing", "layers[7].bridge_material");

    wall("", &[]).assert_error("u-values.no-layers", "constructions[0].u_value");
    wall("", &[tenth.as_str(); 13]).assert_error("u-values.too-many-groups", "layers[12].bridge_group");
    wall("", &[tenth.as_str(); 12]).assert_clean();
}

#[test]
fn doubtful_constructions_get_warnings() {
    wall("u_value = 0.2", &[BRICK]).assert_warning("u-values.layers-unused", "constructions[0].u_value");
    wall("delta_u = 0.3", &[BRICK]).assert_warning("u-values.beyond-insulation", "constructions[0]");
    let in_metres = "thickness = 0.1, conductivity = 0.04";
    wall("", &[in_metres]).assert_warning("u-values.thin-whole", "layers[0].thickness");
    wall("", &[BRICK, in_metres]).assert_warning("u-values.thin-layer", "layers[1].thickness");
    wall("", &[STUDS]).assert_warning("u-values.bridge-without-share", "layers[0].bridge_fraction");
    let steel = wall("", &["thickness = 100, conductivity = 0.04, bridge_fraction = 0.01, bridge_conductivity = 50"]);
    steel.assert_warning("u-values.metal-bridge", "layers[0].bridge_fraction");
    steel.assert_warning("u-values.wide-bounds", "constructions[0]");
}

#[test]
fn a_window_needs_a_size_with_room_for_a_pane() {
    window("width = 1, u_value = 1").assert_error("sizes.half", "windows[0].height");
    window("width = 1, height = 1, frame_u = 1").assert_error("u-values.needed-without-u", "windows[0].glazing_u");
    window("width = 0.24, height = 1, u_value = 1").assert_error("u-values.no-pane", "windows[0].width");
    assert_eq!(window("u_value = 2.8").reply.cures[0].text.id(), "u-values.better-opening");
}

#[test]
fn a_building_must_be_warmer_than_outdoors() {
    let outcome = bench().run_example(METHOD, "project = { outdoor_temp = 10, prevailing_temp = 10 }");
    outcome.assert_error("u-values.colder-inside", "project[0].prevailing_temp");
}

#[test]
fn an_own_material_wins_over_a_shipped_one_with_a_note() {
    let outcome = bench().run_example(METHOD, "materials = [{ id = 'lime_plaster', conductivity = 0.5 }]");
    outcome.assert_note("u-values.hides-material", "materials[0].id");
    outcome.assert_near("layer_results", "wall", "resistance", 0.03, 1e-12);
}

#[test]
fn only_a_foil_is_thinner_than_a_millimetre_without_a_warning() {
    for cells in ["conductivity = 0.8", "material = 'air'", "material = 'foil-faced board', conductivity = 0.022"] {
        wall("", &[BRICK, &format!("thickness = 0.1, {cells}")])
            .assert_warning("u-values.thin-layer", "layers[1].thickness");
    }
    for cells in [
        "material = 'polyethylene_foil'",
        "material = 'Difuzní fólie'",
        "material = 'metals_zinc'",
        "material = 'Parozábrana', conductivity = 0.3",
        "conductivity = 0.3, sd = 50",
    ] {
        wall("", &[BRICK, &format!("thickness = 0.2, {cells}")]).assert_clean();
    }
}

#[test]
fn a_construction_says_how_its_total_comes_about_and_which_layers_count() {
    let gap = |vent_area: u32| format!("thickness = 40, material = 'air', vent_area = {vent_area}");
    for (middle, basis, is_outdoors) in [
        (gap(0), "sum", false),
        (gap(1000), "partly_ventilated", false),
        (gap(2000), "sum", true),
        (format!("{STUDS}, bridge_fraction = 0.1"), "bounds", false),
        (format!("{BRICK}, bridge_fraction = 0.3, bridge_conductivity = 0.8"), "sum", false),
    ] {
        let outcome = wall("", &[BRICK, &middle, BRICK]);
        assert_eq!(outcome.value(RESULTS, "wall", "total_basis").as_text(), Some(basis), "{middle}");
        let outdoors: Vec<_> = outcome.table("layer_results").column("outdoors").map(|cell| cell.as_bool()).collect();
        assert_eq!(outdoors, [false, is_outdoors, is_outdoors].map(Some), "{middle}");
    }
    assert!(wall("u_value = 0.2", &[]).value(RESULTS, "wall", "total_basis").is_blank());
}
