use super::*;
use crate::Words;

/// A failed check, whose table and column are both `kind`.
fn failed(kind: &str, row: &str, weight: Weight, shortfall: f64) -> CheckResult {
    let detail = FailureDetail {
        text: format!("{kind} {row}"),
        row_title: row.to_owned(),
        for_several_rows: None,
        shortfall,
        findings: Vec::new(),
    };
    CheckResult {
        method: "method".to_owned(),
        table: kind.to_owned(),
        row: 0,
        row_name: row.to_owned(),
        column: kind.to_owned(),
        label: kind.to_owned(),
        passed: false,
        cure: None,
        weight,
        failure: Some(detail),
    }
}

fn finding(mut check: CheckResult, findings: &[&str], cure: Option<&str>) -> CheckResult {
    check.failure.as_mut().unwrap().findings = findings.iter().map(|&finding| finding.to_owned()).collect();
    CheckResult { cure: cure.map(str::to_owned), ..check }
}

fn rows(kind: &str, count: usize, weight: Weight) -> Vec<CheckResult> {
    (0..count).map(|row| failed(kind, &format!("r{row}"), weight, 0.0)).collect()
}

fn texts<'a>(failures: impl IntoIterator<Item = &'a Failure<'a>>) -> Vec<&'a str> {
    failures.into_iter().map(|failure| failure.detail.text.as_str()).collect()
}

fn english() -> Translator {
    Translator::english(&Words::new(&[]).unwrap())
}

#[test]
fn the_heaviest_comes_first_and_within_a_weight_the_worst() {
    let checks = [
        failed("u", "wall", Weight::Limit, 0.9),
        failed("draught", "hall", Weight::default(), 0.0),
        failed("mould", "wall", Weight::Safety, 0.1),
        failed("cold", "hall", Weight::Essential, 0.1),
        failed("cold", "lounge", Weight::Essential, 0.5),
    ];
    let expected = ["cold lounge", "cold hall", "mould wall", "draught hall", "u wall"];
    assert_eq!(texts(&Verdict::of(&checks).failures), expected);
}

#[test]
fn what_several_checks_find_stands_once_in_the_last_one_s_words_with_the_first_cure() {
    let checks = [
        finding(failed("panels", "bath", Weight::Essential, 0.0), &["cold/bath"], None),
        finding(failed("radiators", "bath", Weight::Limit, 0.0), &["cold/bath"], Some("A larger radiator.")),
        finding(failed("radiators", "hall", Weight::Limit, 0.0), &["cold/hall"], None),
        finding(failed("cover", "bath", Weight::Limit, 0.0), &["cold/bath"], Some("More heat.")),
        CheckResult { passed: true, failure: None, ..failed("cover", "hall", Weight::Limit, 0.0) },
    ];
    let verdict = Verdict::of(&checks);
    assert_eq!(texts(&verdict.failures), ["cover bath", "radiators hall"]);
    let bath = verdict.failures[0];
    assert_eq!((bath.weight, bath.cure, verdict.check_count), (Weight::Essential, Some("A larger radiator."), 3));
}

#[test]
fn a_failure_stays_while_it_finds_something_that_no_later_one_does() {
    let limits = finding(failed("limits", "bath", Weight::Comfort, 0.0), &["asymmetry", "irradiance"], None);
    let asymmetry = finding(failed("asymmetry", "bath", Weight::Comfort, 0.0), &["asymmetry"], None);
    let irradiance = finding(failed("irradiance", "bath", Weight::Comfort, 0.0), &["irradiance"], None);
    assert_eq!(texts(&Verdict::of([&limits, &asymmetry]).failures), ["limits bath", "asymmetry bath"]);
    assert_eq!(texts(&Verdict::of([&limits, &asymmetry, &irradiance]).failures), ["asymmetry bath", "irradiance bath"]);
}

#[test]
fn many_rows_of_one_check_do_not_hide_another() {
    let checks = [rows("window", 30, Weight::Limit), rows("wall", 1, Weight::Limit)].concat();
    let list = Verdict::of(&checks).shortened(3);
    assert_eq!(texts(list.lines.iter().map(|line| &line.first)), ["window r0", "window r1", "wall r0"]);
    let also = list.lines[1].also(&english()).unwrap();
    assert!(also.starts_with("Also failing this check: r2, r3,") && also.ends_with("r21 and 8 more."), "{also}");
}

#[test]
fn every_essential_failure_is_named_and_the_counts_agree_at_any_length() {
    let mut checks = rows("cold", 40, Weight::Essential);
    checks.extend(rows("dry", 2, Weight::Essential));
    for kind in ["a", "b", "c", "d", "e", "f", "g", "h"] {
        checks.splice(0..0, rows(kind, 3, Weight::Safety));
    }
    let verdict = Verdict::of(&checks);
    for most in 0..70 {
        let list = verdict.shortened(most);
        let listed: usize = list.lines.iter().map(|line| 1 + line.others.len()).sum();
        assert_eq!(listed + list.left_out, checks.len());
        assert!(list.lines.len() <= most.max(2));

        let mut named = 0;
        for line in list.lines.iter().filter(|line| line.first.weight == Weight::Essential) {
            named += 1 + line.also(&english()).map_or(0, |also| also.matches(" r").count());
        }
        assert_eq!(named, 42, "in {most} lines");
    }
}
