//! A firm's own template.

use crate::{REPORT, assert_has, desk_with, pipes, run};

const OURS: &[&str] = &["--template", "ours"];

#[test]
fn an_exported_template_takes_a_section_with_its_own_words() {
    let desk = desk_with(&pipes(&["Riser", "Main"], 50.0));
    desk.run(["template", "export", "ours"]).expect(0);
    let section = r#"#import "../lib.typ": *
        #let say = words("sections/pipe-expansion")
        #let body(section) = {
          let run = row(input("pipe_expansion"), id: "Main")
          say("long", name: run.text.id, length: number(run.value.length / 8, decimals: 2, unit: "m"))
          say("untranslated")
        }"#;
    desk.write("ours/sections/pipe-expansion.typ", section);
    desk.write("ours/sections/pipe-expansion.en.toml", "long = '{name} has {length}'\nuntranslated = ' in English'");
    desk.write("ours/sections/pipe-expansion.cs.toml", "long = '{name} má {length}'");
    run(&desk, &["--template", "ours", "--lang", "cs", "--strict"]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["Main má 1,50 m in English"]);
}

#[test]
fn a_mistake_is_reported_with_its_file_and_line() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    run(&desk, OURS).expect(1).says("report.typ");
    desk.write("ours/report.typ", "#include \"part.typ\"");
    desk.write("ours/part.typ", "Fine\n\n#misspelt");
    run(&desk, OURS).expect(1).says("part.typ:3: unknown variable: misspelt");
    assert_eq!(desk.files("."), ["job.xlsx", "ours"]);

    desk.write("ours/part.typ", "#text(font: \"No such font\")[Fine]");
    run(&desk, &["--template", "ours", "--strict"]).expect(3).says("part.typ:1: unknown font family");
}

#[test]
fn a_template_reads_only_its_own_folder() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    desk.write("private.txt", "private");
    desk.write("ours/report.typ", "#read(\"../private.txt\")");
    run(&desk, OURS).expect(1).says("report.typ:1");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(desk.path("private.txt"), desk.path("ours/link.txt")).unwrap();
        desk.write("ours/report.typ", "#read(\"link.txt\")");
        run(&desk, OURS).expect(1).says("outside the template's folder");
    }
}

#[test]
fn a_large_job_is_brief_unless_the_full_report_is_asked_for() {
    let names: Vec<String> = (0..4001).map(|number| format!("Run {number}")).collect();
    let desk = desk_with(&pipes(&names.iter().map(String::as_str).collect::<Vec<_>>(), 50.0));
    desk.write("ours/report.typ", "Brief: #sys.inputs.brief");
    run(&desk, OURS).expect(0);
    assert_eq!(desk.pdf_text(REPORT), "Brief: true");
    run(&desk, &["--template", "ours", "--full-report"]).expect(0);
    assert_eq!(desk.pdf_text(REPORT), "Brief: false");
}

#[test]
fn a_table_is_measured_at_the_sizes_that_its_template_sets() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    desk.run(["template", "export", "ours"]).expect(0);
    // Each part of a split table repeats the first head.
    let table = r#"#import "lib.typ": *
        #simple-table((head("Key"),) + (head("A"),) * 7, (("1",) + ("8888888888",) * 7,), width: text-width)"#;
    desk.write("ours/report.typ", format!("#set text(font: \"Liberation Sans\")\n{table}"));
    let stock = String::from_utf8(desk.read("ours/components/tables.typ")).unwrap();
    for (from, to, parts) in [
        ("", "", 1),
        ("table-size = 8.5pt", "table-size = 13pt", 2),
        ("table-inset = (x: 4pt", "table-inset = (x: 14pt", 2),
    ] {
        desk.write("ours/components/tables.typ", stock.replacen(from, to, 1));
        run(&desk, OURS).expect(0);
        assert_eq!(desk.pdf_text(REPORT).matches("Key").count(), parts, "{to}");
    }
}
