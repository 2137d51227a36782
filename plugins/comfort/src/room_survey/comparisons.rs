//! Each point against the one at the reference height, and against the one at the reference station.

use heatsheet_physics::statistics::{differs_from_zero, mean, regression};
use heatsheet_plugin::Choice;

use super::points::{Points, SurveyPoint};
use super::results::{Comparison, SurveyDirection, SurveyQuantity};
use super::tables::Survey;

pub fn compare(survey: &Survey, points: &Points) -> Vec<Comparison> {
    let mut rows = Vec::new();
    for &quantity in SurveyQuantity::ALL {
        for &direction in SurveyDirection::ALL {
            rows.extend(points.iter().filter_map(|point| with_base(survey, points, point, quantity, direction)));
        }
    }
    rows
}

/// `None` if the point is its own base, or shares no time with it.
fn with_base(
    survey: &Survey,
    points: &Points,
    point: &SurveyPoint,
    quantity: SurveyQuantity,
    direction: SurveyDirection,
) -> Option<Comparison> {
    let base = match direction {
        SurveyDirection::Vertical => points.find(point.station, survey.reference_height),
        SurveyDirection::Horizontal => points.find(&survey.reference_station, point.height),
    };
    let base = base.filter(|&base| !std::ptr::eq(base, point))?;
    let pairs = point.pairs(quantity, |time| base.value_at(time, quantity));
    let differences: Vec<f64> = pairs.iter().map(|(at_base, here)| here - at_base).collect();
    let line = regression(&pairs);
    Some(Comparison {
        survey: survey.id.clone(),
        quantity,
        direction,
        station: point.station.to_owned(),
        height: point.height,
        count: pairs.len(),
        slope: line.map(|line| line.slope),
        correlation: line.and_then(|line| line.correlation),
        intercept: line.map(|line| line.intercept),
        mean_difference: mean(&differences)?,
        significant: differs_from_zero(&differences),
    })
}
