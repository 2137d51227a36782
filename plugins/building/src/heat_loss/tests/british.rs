//! British room defaults, actual air changes, and floors whose U-value may hold the soil.

use heatsheet_plugin::testing::Outcome;

use super::{A, B, METHOD, bench, job, run};

fn in_wales(project: &str, rooms: &[&str], floor: &str) -> Outcome {
    let project = format!("location = 'LL55', room_height = 2.5, {project}");
    bench().run(METHOD, &job(&project, rooms, &["a south wall", floor, "a ceiling loft"]))
}

#[test]
fn a_room_takes_the_british_row_of_its_use_or_the_one_that_it_names() {
    for (age, cells, temp, air_changes) in [
        ("pre_2000", "use = 'other'", 21.0, 1.5),
        ("pre_2000", "use = 'bedroom'", 18.0, 1.0),
        ("pre_2000", "use = 'bathroom'", 22.0, 3.0),
        ("from_2000", "use = 'corridor'", 18.0, 1.0),
        ("from_2000", "use = 'office'", 21.0, 1.5),
        ("from_2000", "use = 'bedroom', british_room = 'utility'", 18.0, 2.0),
        ("after_2006", "use = 'kitchen'", 21.0, 1.5),
        ("after_2006", "use = 'store'", 16.0, 0.5),
        ("after_2006", "use = 'workshop'", 18.0, 0.5),
        ("after_2006", "use = 'toilet', indoor_temp = 18", 18.0, 1.5),
    ] {
        let project = format!("room_defaults = 'british', age_band = '{age}'");
        let outcome = in_wales(&project, &[&format!("{A}, {cells}")], "a floor tabled");
        outcome.assert_near("room_results", "a", "indoor_temp", temp, 0.0);
        outcome.assert_near("room_results", "a", "ventilation_loss", 0.34 * air_changes * 30.0 * (temp + 3.0), 1e-9);
        outcome.assert_clean();
    }
}

#[test]
fn british_defaults_need_an_age_band_and_are_offered_only_where_they_would_matter() {
    const OFFER: &str = "heat-loss.british-rooms-offered";
    let with = |project, room| in_wales(project, &[room], "a floor tabled");
    with("room_defaults = 'british'", A).assert_error("heat-loss.no-age-band", "project[0].age_band");
    with("", A).assert_note(OFFER, "project[0].room_defaults");
    with("", A).assert_near("room_results", "a", "indoor_temp", 20.0, 0.0);
    assert!(!with("room_defaults = 'general'", A).has_message(OFFER));
    assert!(!with("", "id = 'a', length = 4, width = 3, indoor_temp = 21").has_message(OFFER));
    assert!(!run("", &[A], &[]).has_message(OFFER));
}

#[test]
fn a_british_floor_is_asked_whether_its_u_value_holds_the_soil() {
    const WARNING: &str = "heat-loss.soil-twice";
    in_wales("", &[A], "a floor bare").assert_warning(WARNING, "constructions[9].u_value");
    for floor in ["a floor tabled", "a floor bare equivalent_u = 0.68", "a floor bare temp_factor = 0.5"] {
        assert!(!in_wales("", &[A], floor).has_message(WARNING), "{floor}");
    }
    let answered = job("location = 'LL', room_height = 2.5", &[A], &["a south wall", "a floor tabled"]);
    assert!(!bench().run(METHOD, &answered.replace("soil = true", "soil = false")).has_message(WARNING));
    assert!(!run("", &[A], &["a south wall", "a floor bare"]).has_message(WARNING));
}

#[test]
fn actual_air_changes_count_in_full_and_feed_the_extract_fans() {
    for standard in ["en12831-2017", "en12831-2003"] {
        let rooms =
            [format!("{A}, air_changes = 0.2, extract_air = 20"), format!("{B}, air_changes = 1, opening_air = 5")];
        let project = format!("air_changes_are = 'actual', standard = '{standard}'");
        let outcome = run(&project, &[&rooms[0], &rooms[1]], &["a south wall", "b north wall"]);
        outcome.assert_near("room_results", "a", "infiltration", 10.0, 1e-9);
        outcome.assert_near("room_results", "b", "infiltration", 30.0, 1e-9);
        outcome.assert_near("zone_results", "building", "infiltration", 40.0, 1e-9);
        outcome.assert_near("building_results", "", "ventilation_loss", 0.34 * 45.0 * 32.0, 1e-9);
        assert!(outcome.value("zone_results", "building", "volume_flow_factor").is_blank());
    }
}

#[test]
fn typed_rates_that_are_halved_get_a_note_until_the_job_says_what_they_are() {
    const NOTE: &str = "heat-loss.rates-halved";
    let rooms = [A, B].map(|room| format!("{room}, air_changes = 1"));
    let with = |project, second| run(project, &[&rooms[0], second], &["a south wall", "b north wall"]);
    with("", &rooms[1]).assert_note(NOTE, "project[0].air_changes_are");
    assert!(!with("air_changes_are = 'minimum'", &rooms[1]).has_message(NOTE));
    assert!(!with("", B).has_message(NOTE));
}
