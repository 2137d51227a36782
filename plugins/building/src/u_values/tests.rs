use crate::bench;

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/u-values.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method("u-values", &["cs"]);
}
