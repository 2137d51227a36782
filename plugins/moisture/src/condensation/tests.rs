use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "condensation";
const RESULTS: &str = "condensation_results";
const PRAHA: &str = "project = { location = 'Praha' }";
/// Insulation behind a tight skin: a wall that must get wet.
const WET: [&str; 2] = ["material = 'mineral_wool_roll', thickness = 100", "resistance = 0.01, thickness = 1, sd = 5"];

fn run(kind: &str, layers: &[&str], checks: &str, more: &str) -> Outcome {
    let layers: String = layers.iter().map(|cells| format!("{{ construction = 'c', {cells} }},")).collect();
    let constructions = format!("{{ id = 'c', kind = '{kind}' }}, {{ id = 'bare', kind = 'roof', u_value = 1 }}");
    bench().run(
        METHOD,
        &format!("constructions = [{constructions}]\nlayers = [{layers}]\ncondensation = [{checks}]\n{more}"),
    )
}

fn wall(layers: &[&str], more: &str) -> Outcome {
    run("external_wall", layers, "{ construction = 'c' }", more)
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/condensation.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn the_extra_sd_is_just_enough() {
    let needed = wall(&WET, PRAHA).number(RESULTS, "c", "extra_sd_needed");
    let rate_with = |sd: f64| {
        let barrier = format!("resistance = 1e-12, thickness = 0.2, sd = {sd}");
        wall(&[&barrier, WET[0], WET[1]], PRAHA).number(RESULTS, "c", "design_rate")
    };
    assert_eq!(rate_with(1.001 * needed), 0.0);
    assert!(rate_with(0.999 * needed) > 0.0);
}

#[test]
fn vapour_never_exceeds_saturation_and_water_is_never_negative() {
    let outcome = run("roof", &WET, "{ construction = 'c', sublayer_resistance = 0.02, indoor_humidity = 0.9 }", PRAHA);
    let profile = |column| outcome.numbers("condensation_profile_results", column);
    assert!(profile("vapour_pressure").iter().zip(profile("saturation_pressure")).all(|(&p, limit)| p <= limit + 1e-9));
    assert!(outcome.numbers("condensation_month_results", "condensate").iter().all(|&water| water >= 0.0));
    assert_eq!(outcome.value(RESULTS, "c", "moisture_ok").as_bool(), Some(false));
    assert_eq!(outcome.reply.cures[0].text.id(), "condensation.add-barrier");
}

#[test]
fn without_a_year_a_wet_wall_gets_a_warning_and_no_verdict() {
    let outcome = wall(&WET, "project = { outdoor_temp = -12 }");
    outcome.assert_warning("condensation.no-balance", "condensation[0].construction");
    assert!(outcome.value(RESULTS, "c", "moisture_ok").is_blank());
}

#[test]
fn a_model_year_is_noted_and_an_impossible_one_gets_a_warning() {
    wall(&WET, PRAHA).assert_note("condensation.model-year", "");
    let outcome = wall(&WET, "project = { outdoor_temp = -30, season_days = 120, season_mean_temp = -10 }");
    outcome.assert_warning("condensation.wild-model-year", "project[0].season_mean_temp");
}

#[test]
fn all_errors_come_in_one_run() {
    let checks = "{ construction = 'c' }, { id = 'c', construction = 'bare' }";
    let january = "monthly_climate = [{ month = 1, outdoor_temp = 0, outdoor_humidity = 0.8 }]";
    let outcome = run("party_wall", &["material = 'a label', conductivity = 1, thickness = 100"], checks, january);
    outcome.assert_error("condensation.no-vapour-resistance", "layers[0].vapour_resistance_factor");
    outcome.assert_error("condensation.far-side-needed", "condensation[0].outdoor_humidity");
    outcome.assert_error("input.repeated-id", "condensation[1].id");
    outcome.assert_error("condensation.no-layers", "condensation[1].construction");
    outcome.assert_error("condensation.no-outdoor-temp", "condensation[1].outdoor_temp");
    outcome.assert_error("condensation.months-missing", "monthly_climate[0].month");
    let open = wall(&["material = 'air', thickness = 40, vent_area = 2000"], PRAHA);
    open.assert_error("condensation.all-ventilated", "layers[0].vent_area");
}

#[test]
fn a_material_of_the_job_without_a_factor_hides_the_shipped_one() {
    let more = format!("{PRAHA}\nmaterials = [{{ id = 'mineral_wool_roll', conductivity = 0.04 }}]");
    wall(&WET, &more).assert_error("condensation.no-vapour-resistance", "layers[0].vapour_resistance_factor");
}

#[test]
fn too_many_sublayers_are_refused() {
    let check = "{ construction = 'c', sublayer_resistance = 0.01 }";
    run("roof", &["resistance = 200, thickness = 100, sd = 1"], check, PRAHA)
        .assert_error("method.too-much-work", "condensation[0].sublayer_resistance");
}

#[test]
fn a_warm_roof_fails_the_default_limit_and_is_told_where_the_lenient_one_goes() {
    let layers = ["thickness = 200, conductivity = 0.04, sd = 5", "thickness = 2, conductivity = 0.2, sd = 3"];
    let checks = "{ construction = 'c' }, { id = 'lenient', construction = 'c', condensate_limit = 0.5 }";
    let outcome = run("roof", &layers, checks, PRAHA);
    outcome.assert_near(RESULTS, "c", "peak_condensate", 0.252, 0.001);
    assert_eq!(
        ["c", "lenient"].map(|id| outcome.value(RESULTS, id, "moisture_ok").as_bool()),
        [Some(false), Some(true)]
    );
    assert_eq!(outcome.reply.cures[0].text.id(), "condensation.or-lenient-limit");
    assert_eq!(outcome.reply.failures[0].args["reason"].id(), "condensation.above-czech-limit");
    assert!(outcome.reply.remarks.iter().any(|remark| remark.id() == "condensation.share-of-mass"));

    let strict = run("roof", &layers, "{ construction = 'c', condensate_limit = 0.1 }", PRAHA);
    assert_eq!(strict.reply.cures[0].text.id(), "condensation.add-barrier");
    assert_eq!(strict.reply.failures[0].args["reason"].id(), "condensation.above-limit");
}

/// Twelve like months at 0 degC, each with these further cells.
fn frosty_year(indoor_climate: &str, cells: &str) -> Outcome {
    let month = |month| format!("{{ month = {month}, outdoor_temp = 0, outdoor_humidity = 0.8, {cells} }},");
    let months: String = (1..=12).map(month).collect();
    let check = format!("{{ construction = 'c', indoor_climate = '{indoor_climate}' }}");
    run("roof", &WET, &check, &format!("{PRAHA}\nmonthly_climate = [{months}]"))
}

#[test]
fn a_months_indoor_cells_win_over_the_indoor_climate_and_leave_the_design_day() {
    // At 0 degC, class 2 has 0.8 * 610.5 + 640 Pa indoors. Air saturates at 2982 Pa at 24 degC, and at 873 Pa at 5.
    for (climate, cells, temp, humidity) in [
        ("fixed", "indoor_temp = 24", 24.0, 0.5),
        ("normal_occupancy", "indoor_temp = 24", 24.0, 0.45),
        ("class_2", "indoor_temp = 24", 24.0, 1128.4 / 2982.0),
        ("class_2", "indoor_temp = 5", 5.0, 1.0),
        ("class_2", "indoor_humidity = 0.3", 20.0, 0.3),
    ] {
        let outcome = frosty_year(climate, cells);
        outcome.assert_near("condensation_month_results", "c", "indoor_temp", temp, 0.0);
        outcome.assert_near("condensation_month_results", "c", "indoor_humidity", humidity, 1e-4);
        outcome.assert_near(RESULTS, "c", "indoor_temp", 20.0, 0.0);
        outcome.assert_near(RESULTS, "c", "indoor_humidity", 0.5, 1e-12);
    }
    let typed = frosty_year("class_2", "indoor_temp = 22, indoor_humidity = 0.4");
    typed.assert_clean();
    typed.assert_note("condensation.months-win", "condensation[0].indoor_climate");
}

#[test]
fn abroad_the_czech_limit_and_humidity_are_named() {
    let outcome = wall(&WET, "project = { location = 'LL55' }");
    outcome.assert_clean();
    outcome.assert_note("condensation.czech-limit-abroad", "condensation[0].condensate_limit");
    outcome.assert_note("condensation.model-year-abroad", "");
}

#[test]
fn idle_cells_and_a_forgotten_minus_get_warnings() {
    let layer = "resistance = 2, thickness = 100, sd = 1, vapour_resistance_factor = 50";
    wall(&[layer], PRAHA).assert_warning("building.overridden", "layers[0].vapour_resistance_factor");
    let no_year = run("roof", &WET, "{ construction = 'c', outdoor_temp = -12, sky_cooling = 3 }", "");
    no_year.assert_warning("condensation.idle-without-balance", "condensation[0].sky_cooling");

    let on_a_day = |temp: i32| run("roof", &WET, &format!("{{ construction = 'c', outdoor_temp = {temp} }}"), PRAHA);
    on_a_day(15).assert_warning("building.forgotten-minus", "condensation[0].outdoor_temp");
    on_a_day(28).assert_clean();
}
