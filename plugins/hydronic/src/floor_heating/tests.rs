use crate::bench;

const METHOD: &str = "floor-heating";

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}
