//! The whole plan, worked out step by step. The calculation and the drawings both start from it.

use heatsheet_plugin::prelude::*;

use crate::enclosure::{self, Enclosure};
use crate::finding::Findings;
use crate::layout::{self, Layout};
use crate::openings::{self, PlacedOpening};
use crate::surfaces::{self, Exceptions, Surfaces};

/// As far as it could be worked out: with errors among the findings, it lacks what they are about.
pub struct Plan<'a> {
    pub typed: &'a layout::Typed,
    pub layout: &'a Layout,
    pub enclosure: &'a Enclosure,
    pub surfaces: &'a Surfaces<'a>,
    pub openings: Vec<PlacedOpening>,
    pub findings: Findings,
}

impl Plan<'_> {
    /// Lends the plan to `use_plan`. It cannot be returned, since each step borrows from those before.
    pub fn work_out(input: &Input, use_plan: impl FnOnce(&Plan<'_>) -> Result<(), Problem>) -> Result<(), Problem> {
        let (typed, typed_surfaces) = (layout::Typed::read(input)?, surfaces::Typed::read(input)?);
        let mut findings = Findings::default();
        let layout = Layout::new(&typed, &mut findings);
        let layout_has_errors = findings.has_errors();
        let exceptions = Exceptions::new(&typed_surfaces, &layout, &mut findings);
        let mut of_geometry = Findings::default();
        let enclosure = enclosure::enclose(&layout, &exceptions.party_sides(), &mut of_geometry);
        let surfaces = Surfaces::new(&exceptions, &enclosure, &mut of_geometry);
        let openings = openings::place(&layout, &enclosure, &surfaces.openings, &mut of_geometry);
        if layout_has_errors {
            // A gap, a hole or a room that floats only follows from the room that is missing or misplaced.
            of_geometry.keep_errors_apart_from(&layout.disturbed);
        }
        findings.append(of_geometry);
        use_plan(&Plan {
            typed: &typed,
            layout: &layout,
            enclosure: &enclosure,
            surfaces: &surfaces,
            openings,
            findings,
        })
    }
}
