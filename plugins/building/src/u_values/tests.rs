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
    wall("", &[tenth.replace("100", "20").as_str(); 12]).assert_clean();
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
fn below_a_millimetre_insulation_and_masonry_get_a_warning_but_no_foil_or_coat() {
    for cells in [
        "material = 'solid_brick_masonry_1700'",
        "material = 'air'",
        "material = 'foil-faced board', conductivity = 0.022",
    ] {
        wall("", &[BRICK, &format!("thickness = 0.1, {cells}")])
            .assert_warning("u-values.thin-layer", "layers[1].thickness");
    }
    for cells in [
        "material = 'polyethylene_foil'",
        "material = 'Difuzní fólie'",
        "material = 'metals_zinc'",
        "material = 'Parozábrana', conductivity = 0.3",
        "material = 'bitumen_pure'",
        "material = 'Tyvek', conductivity = 0.2",
        "material = 'malba', conductivity = 0.7",
        "conductivity = 0.35",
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

#[test]
fn a_slipped_decimal_point_is_named_at_its_cell() {
    window("u_value = 0.13").assert_warning("u-values.slipped-point", "windows[0].u_value");
    window("kind = 'rooflight', u_value = 0.39").assert_warning("u-values.slipped-point", "windows[0].u_value");
    let parts = window("width = 1, height = 1, glazing_u = 0.11, frame_u = 0.13");
    parts.assert_warning("u-values.slipped-point", "windows[0].glazing_u");
    parts.assert_warning("u-values.slipped-point", "windows[0].frame_u");
    wall("u_value = 0.025", &[]).assert_warning("u-values.slipped-point", "constructions[0].u_value");
    let in_layers = wall("", &["thickness = 1600, conductivity = 0.04"]);
    in_layers.assert_warning("u-values.layers-too-good", "constructions[0].id");

    window("u_value = 0.4").assert_clean();
    window("kind = 'door', u_value = 0.3").assert_clean();
    wall("u_value = 0.05", &[]).assert_clean();
    wall("", &[BRICK, "thickness = 700, conductivity = 0.031"]).assert_clean();
}

#[test]
fn air_that_nothing_encloses_gets_a_warning_with_the_u_value_without_it() {
    let (timber, air) = ("thickness = 100, conductivity = 0.13", "material = 'air', thickness = 50");
    for (layers, place) in [([timber, air], "layers[1].material"), ([air, timber], "layers[0].material")] {
        let outcome = wall("", &layers);
        outcome.assert_warning("u-values.open-air", place);
        outcome.assert_near(RESULTS, "wall", "u_value", 0.893, 0.001);
        let message = outcome.reply.diagnostics[0].text.to_string();
        assert!(message.contains("1.0647"), "{message}");
    }
    wall("", &[air]).assert_warning("u-values.open-air", "layers[0].material");

    let vented = format!("{air}, vent_area = 2000");
    wall("", &[&vented, timber]).assert_warning("u-values.ventilated-first", "layers[0].vent_area");
    wall("", &[timber, air, timber]).assert_clean();
    wall("", &[timber, &vented]).assert_clean();
    wall("", &[timber, &vented, timber, air]).assert_clean();
    wall("", &[timber, &format!("{air}, resistance = 0.2")]).assert_clean();
}

fn construction(cells: &str) -> Outcome {
    bench().run(METHOD, &format!("constructions = [{{ id = 'c', {cells} }}]"))
}

#[test]
fn only_a_party_wall_may_pass_no_heat() {
    let party = construction("kind = 'party_wall', u_value = 0");
    party.assert_clean();
    party.assert_near(RESULTS, "c", "u_value", 0.0, 0.0);
    party.assert_near(RESULTS, "c", "surface_factor", 1.0, 0.0);
    assert!(party.value(RESULTS, "c", "total_resistance").is_blank());
    for cells in ["kind = 'internal_wall', u_value = 0", "kind = 'party_wall', u_value = 0.005"] {
        construction(cells).assert_error("u-values.too-low", "constructions[0].u_value");
    }
}

#[test]
fn soil_is_included_only_in_a_typed_value_against_the_ground_which_then_has_no_czech_limit() {
    let slab = "kind = 'ground_floor', u_value = 0.68, includes_soil = true";
    assert!(construction(slab).value(RESULTS, "c", "u_limit").is_blank());
    construction(&format!("{slab}, u_limit = 0.25")).assert_near(RESULTS, "c", "u_limit", 0.25, 0.0);
    let cell = "constructions[0].includes_soil";
    construction("kind = 'roof', u_value = 1, includes_soil = true").assert_error("u-values.soil-above-ground", cell);
    construction("kind = 'basement_wall', includes_soil = true").assert_error("u-values.soil-without-u", cell);
}

#[test]
fn a_typed_cell_without_effect_names_the_one_that_wins() {
    let whole = window("u_value = 1.2, glazing_u = 0.6, frame_u = 1, spacer_psi = 0.04, panes_across = 2");
    for column in ["glazing_u", "frame_u", "spacer_psi"] {
        whole.assert_warning("building.overridden", &format!("windows[0].{column}"));
    }
    assert!(whole.reply.diagnostics[0].text.to_string().contains(r#""row":0,"column":"u_value""#));
    whole.assert_warning("building.idle-without", "windows[0].panes_across");
    let one_pane = window("u_value = 1.2, width = 1, height = 1, divider_width = 0.1");
    one_pane.assert_warning("u-values.divider-of-one-pane", "windows[0].divider_width");

    let layer = wall("", &[&format!("{BRICK}, resistance = 2, fastener_diameter = 6")]);
    layer.assert_warning("building.overridden", "layers[0].conductivity");
    layer.assert_warning("building.idle-without", "layers[0].fastener_diameter");
}

#[test]
fn a_material_as_a_label_draws_a_note_and_no_warning() {
    let studs = format!("{STUDS}, bridge_fraction = 0.1, material = 'eps_grey', bridge_material = 'timber_700'");
    let outcome = wall("", &[&studs, "material = 'eps_grey', thickness = 50, resistance = 1.6"]);
    outcome.assert_clean();
    for place in ["layers[0].material", "layers[0].bridge_material", "layers[1].material"] {
        outcome.assert_note("u-values.only-a-label", place);
    }
    assert!(wall("", &[&format!("{BRICK}, material = 'Old brick'")]).reply.diagnostics.is_empty());
}
