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
        // With a fault in the layout, what is odd about its walls only follows from that.
        let (has_faults, mut unheard) = (findings.has_errors(), Findings::default());
        let exceptions = Exceptions::new(&typed_surfaces, &layout, &mut findings);
        let party_sides = exceptions.party_sides();
        let enclosure =
            enclosure::enclose(&layout, &party_sides, if has_faults { &mut unheard } else { &mut findings });
        let surfaces = Surfaces::new(&exceptions, &enclosure, &mut findings);
        let of_openings = if has_faults { &mut unheard } else { &mut findings };
        let openings = openings::place(&layout, &enclosure, &surfaces.openings, of_openings);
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
