//! Messages on climate cells that look like a slip, or that another cell wins over.

use heatsheet_plugin::prelude::*;

use super::Climate;
use crate::Site;

/// Even on an Atlantic island the design day is colder than the annual mean by this much or more, K.
const LEAST_DEPTH_BELOW_YEAR: f64 = 8.0;
/// The same for the heating season's mean, which lies nearer to the design day, K.
const LEAST_DEPTH_BELOW_SEASON: f64 = 6.0;
/// Hardly a place that needs heating has a design day as warm as this, degC.
const MILDEST_DESIGN_DAY: f64 = 8.0;

impl Climate {
    /// Reports likely slips and idle cells. The same messages from several methods are shown once.
    pub fn review(&self, out: &mut Output) {
        if let Some(typed) = self.site.outdoor_temp {
            self.review_outdoor_temp(typed, out);
        }
        self.review_means(out);
        if self.site.altitude.is_some() && self.applied_altitude.is_none() {
            let note = match self.site.outdoor_temp {
                Some(_) => text!("building.altitude-beside-temp", winner = self.site.at(Site::OUTDOOR_TEMP)),
                None => text!("building.altitude-not-british"),
            };
            out.note(self.site.at(Site::ALTITUDE), note);
        }
    }

    fn review_outdoor_temp(&self, typed: f64, out: &mut Output) {
        let cell = self.site.at(Site::OUTDOOR_TEMP);
        if self.lacks_its_minus(typed) {
            out.warn(cell, text!("building.forgotten-minus", typed = celsius(typed), meant = celsius(-typed)));
        } else if let Some(known) = self.location
            && let Some(listed) = known.outdoor_temp.filter(|&listed| listed != typed)
        {
            let note = text!("building.temp-beside-location", winner = cell, typed = celsius(typed));
            out.note(self.site.at(Site::LOCATION), note.with("listed", celsius(listed)));
        }
    }

    fn lacks_its_minus(&self, typed: f64) -> bool {
        if typed <= 0.0 {
            return false;
        }
        // Every place of the tables has frost on its design day.
        if self.location.is_some() {
            return true;
        }
        match (self.site.annual_mean_temp, self.site.season_mean_temp) {
            (Some(year), _) => year - typed < LEAST_DEPTH_BELOW_YEAR,
            (None, Some(season)) => season - typed < LEAST_DEPTH_BELOW_SEASON,
            (None, None) => typed >= MILDEST_DESIGN_DAY,
        }
    }

    /// A mean that is colder than a frosty design day has a stray minus, or stands in the other's cell.
    fn review_means(&self, out: &mut Output) {
        let Some(design) = self.outdoor_temp(&mut Output::default()).filter(|&design| design <= 0.0) else { return };
        let site = &self.site;
        for (column, mean) in
            [(Site::ANNUAL_MEAN_TEMP, site.annual_mean_temp), (Site::SEASON_MEAN_TEMP, site.season_mean_temp)]
        {
            if let Some(mean) = mean.filter(|&mean| mean < design) {
                let warning = text!("building.mean-below-design", mean = celsius(mean), design = celsius(design));
                out.warn(site.at(column), warning);
            }
        }
    }
}

fn celsius(temp: f64) -> Text {
    Text::quantity(temp, "degC")
}
