use heatsheet_plugin::Choice;

use super::super::choices::{GenericModel, PumpKind};
use super::super::model::{Model, TestPoint};
use super::*;

fn model(points: &[(f64, f64, Option<f64>, Option<f64>)]) -> Model {
    let mut test_points = Vec::new();
    for &(source_temp, flow_temp, capacity, cop) in points {
        test_points.push(TestPoint { source_temp, flow_temp, capacity, cop });
    }
    Model::new("unit", PumpKind::AirHeatPump, &test_points).unwrap()
}

#[track_caller]
fn assert_close(got: f64, expected: f64) {
    assert!((got - expected).abs() < 1e-9, "{got} is not {expected}");
}

#[test]
fn one_point_is_a_model() {
    let model = model(&[(2.0, 35.0, Some(5000.0), Some(4.0))]);
    assert_close(model.cop(2.0, 35.0), 4.0);
    assert_close(model.cop(-7.0, 35.0), 4.0 * 33.0 / 42.0);
    assert_close(model.output(10.0, 30.0), 5000.0);
    // 9 K colder, and then 10 K hotter too.
    assert_close(model.rating(), 5000.0 * 0.73);
    assert_close(model.output(-7.0, 45.0), 5000.0 * 0.63);
    assert_close(model.min_capacity, 0.4 * 5000.0 * 0.73);
    assert_eq!((model.min_source_temp, model.max_flow_temp), (-20.0, 55.0));
}

#[test]
fn far_from_its_points_a_tenth_of_the_output_and_a_cop_of_1_are_left() {
    let model = model(&[(20.0, 35.0, Some(5000.0), Some(3.0))]);
    assert_close(model.output(-40.0, 35.0), 500.0);
    assert_close(model.cop(-40.0, 35.0), 1.0);
}

#[test]
fn outputs_and_cops_may_stand_at_different_points_in_any_order() {
    let model = model(&[
        (7.0, 65.0, Some(6000.0), None),
        (-25.0, 40.0, None, Some(2.0)),
        (-7.0, 35.0, Some(4000.0), None),
        (7.0, 35.0, Some(9000.0), None),
    ]);
    // Halfway between 4000 and 7000 W, and 5 K beyond the mean of 35 and 65 degC.
    assert_close(model.output(0.0, 55.0), 5500.0 * 0.95);
    // The outputs end at −7 degC, although a COP is known below.
    assert_close(model.output(-17.0, 35.0), 4000.0 * 0.7);
    assert_eq!((model.min_source_temp, model.max_flow_temp), (-25.0, 65.0));
}

#[test]
fn a_unit_that_loses_nothing_by_starting_has_its_steady_cop() {
    let lossless = DATASHEET.replace("kind = 'air_heat_pump'", "kind = 'air_heat_pump', degradation = 1");
    let tiny = DATASHEET.replace("kind = 'air_heat_pump'", "kind = 'air_heat_pump', min_capacity = 0.001");
    let spf = [&lossless, &tiny, DATASHEET]
        .map(|more| House { more, ..HOUSE }.air("model = 'unit'").number(YEARS, "a", "spf"));
    assert_close(spf[0], spf[1]);
    assert!(spf[2] < spf[0]);
}

#[test]
fn every_generic_model_is_shipped_with_its_kind_and_least_output() {
    let shipped = [("air_heat_pump", 0.49), ("air_heat_pump", 0.5), ("ground_heat_pump", 0.27)];
    assert_eq!(GenericModel::ALL.len(), shipped.len());
    for (model, (kind, turndown)) in GenericModel::ALL.iter().zip(shipped) {
        let outcome = HOUSE.run(&format!("{{ id = 'a', model = '{}', rated_capacity = 10000 }}", model.key()));
        assert_eq!(outcome.value(SIZES, "a", "kind").as_text(), Some(kind));
        // The air models are scaled to 1000 W at W34, where they give a little more than at W35.
        outcome.assert_near(SIZES, "a", "min_volume", 200.0 * turndown, 0.3);
    }
}
