//! What must hold for any room whose radiators are kept or replaced.

use fastrand::Rng;

use super::change::{CHANGES, change_with, is_covered, lines};

const LOAD: f64 = 400.0;
const STATUSES: [&str; 4] = ["keep", "replace", "keep_if_enough", "keep_if_enough"];

struct Kind {
    output: f64,
    length: f64,
    height: Option<f64>,
    is_sold: bool,
}

impl Kind {
    fn random(rng: &mut Rng) -> Self {
        Self {
            output: f64::from(rng.u32(40..300)),
            length: f64::from(rng.u32(4..16)) / 10.0,
            height: (rng.u8(0..6) > 0).then(|| f64::from(rng.u32(3..8)) / 10.0),
            is_sold: rng.u8(0..6) > 0,
        }
    }

    fn fits(&self) -> bool {
        self.is_sold && self.length <= 1.2 && self.height.is_some_and(|height| height <= 0.6)
    }

    fn row(&self, id: usize) -> String {
        let height = self.height.map_or(String::new(), |height| format!(", overall_height = {height}"));
        let Self { output, length, is_sold, .. } = self;
        format!(
            "{{ id = 't{id}', rated_output = {output}, length = {length}, no_longer_sold = {}{height} }},",
            !is_sold
        )
    }
}

/// By trying every set of the rows that may go, each for the strongest type. None if no set is enough.
fn fewest_to_go(present: &[(f64, &str)], strongest: f64) -> Option<u32> {
    let mut fewest = None;
    for set in 0..1_u32 << present.len() {
        let mut output = 0.0;
        for (position, &(own, status)) in present.iter().enumerate() {
            let goes = status == "replace" || (status == "keep_if_enough" && set >> position & 1 == 1);
            output += if goes { strongest } else { own };
        }
        if output >= LOAD && fewest.is_none_or(|fewest| set.count_ones() < fewest) {
            fewest = Some(set.count_ones());
        }
    }
    fewest
}

#[test]
fn the_fewest_go_the_limits_hold_and_only_what_is_new_is_bought() {
    let mut rng = Rng::with_seed(15);
    let mut solved = 0;
    for _ in 0..100 {
        let mut kinds: Vec<Kind> = (0..6).map(|_| Kind::random(&mut rng)).collect();
        kinds.push(Kind { output: 60.0, length: 0.4, height: Some(0.6), is_sold: true });
        let present: Vec<(f64, &str)> =
            (0..rng.usize(1..6)).map(|_| (f64::from(rng.u32(20..200)), STATUSES[rng.usize(0..4)])).collect();
        let types: String = kinds.iter().enumerate().map(|(id, kind)| kind.row(id)).collect();
        let rows: Vec<String> = present
            .iter()
            .map(|(output, status)| format!("rated_output = {output}, keep_or_replace = '{status}'"))
            .collect();
        let rows: Vec<&str> = rows.iter().map(String::as_str).collect();
        let outcome = change_with("max_radiator_height = 0.6, max_radiator_length = 1.2", &types, &rows, "");
        let job = format!("{rows:?} from {types}");

        let (outcomes, new_types) = (lines(&outcome, CHANGES, &["outcome"]), lines(&outcome, CHANGES, &["new_type"]));
        let outputs = outcome.numbers("radiator_results", "output");
        assert_eq!(outcomes.len(), present.len(), "{job}");
        let (mut gone_by_choice, mut bought) = (0, Vec::new());
        for (position, &(own, status)) in present.iter().enumerate() {
            if outcomes[position] == "kept" {
                assert!(status != "replace" && (outputs[position] - own).abs() < 1e-9, "{job}");
                continue;
            }
            let id: usize = new_types[position][1..].parse().unwrap();
            assert!(status != "keep" && kinds[id].fits(), "{job}");
            gone_by_choice += u32::from(status == "keep_if_enough");
            bought.push(format!("radiator:t{id}"));
        }
        assert_eq!(lines(&outcome, "bill_items", &["item"]), bought, "{job}");
        assert!(is_covered(&outcome) || bought.is_empty(), "{job}");

        let strongest = kinds.iter().filter(|kind| kind.fits()).map(|kind| kind.output).fold(0.0, f64::max);
        if let Some(fewest) = fewest_to_go(&present, strongest) {
            assert!(is_covered(&outcome), "{job}");
            assert_eq!(gone_by_choice, fewest, "{job}");
            assert!(outcome.numbers("radiator_results", "count").iter().all(|&count| count == 1.0), "{job}");
            solved += usize::from(fewest > 0);
        }
    }
    assert!(solved > 10, "only {solved} rooms had a choice to make");
}
