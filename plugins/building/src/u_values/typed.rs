//! What a construction's typed U-value may be.

use heatsheet_building::{Construction, ConstructionKind, FarSide};
use heatsheet_plugin::prelude::*;

/// W/(m2 K). The column itself takes 0, which is the British figure for a solid party wall.
const LEAST_U: f64 = 0.01;

pub fn check(construction: &Row<Construction>, out: &mut Output) -> Result<(), Problem> {
    if construction.u_value.is_none() || construction.kind.usual_far_side() != Some(FarSide::Ground) {
        out.unused_defaults(construction, &[Construction::INCLUDES_SOIL]);
    }
    out.require([too_low(construction), misplaced_soil(construction)])
}

fn too_low(construction: &Row<Construction>) -> Option<Problem> {
    let typed = construction.u_value?;
    if typed >= LEAST_U || (typed == 0.0 && construction.kind == ConstructionKind::PartyWall) {
        return None;
    }
    let [typed, least] = [typed, LEAST_U].map(|u_value| Text::quantity(u_value, "W/(m2 K)"));
    Some(construction.error(Construction::U_VALUE, text!("u-values.too-low", typed = typed, least = least)))
}

fn misplaced_soil(construction: &Row<Construction>) -> Option<Problem> {
    if !construction.includes_soil {
        return None;
    }
    let error = if construction.kind.usual_far_side() != Some(FarSide::Ground) {
        text!("u-values.soil-above-ground", kind = construction.kind)
    } else if construction.u_value.is_none() {
        text!("u-values.soil-without-u", cell = construction.at(Construction::U_VALUE))
    } else {
        return None;
    };
    Some(construction.error(Construction::INCLUDES_SOIL, error))
}
