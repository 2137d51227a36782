use super::{Mover, Obstacle, Origin, Target};
use crate::carry::area::{Area, Shift};
use crate::carry::placement::Placement;
use crate::carry::stored::{DefinedName, StoredSheet};

const DOWN: Shift = Shift { down: 2, right: 0 };
const ROOMS: usize = 0;
const OWN: usize = 2;

/// `rooms` moves two rows down and its first header is reworded, and F1 becomes a header.
/// The rows 2 and 3 of `project` part.
fn moved(formula: &str, sheet: usize, copied_by: Shift) -> Result<String, Obstacle> {
    let mut rooms = Placement::whole("Místnosti", DOWN);
    rooms.print((0, 0), "id", "Id *".into());
    rooms.print((0, 5), "", "Floor".into());
    let mut project = Placement::in_pieces("Project");
    project.add(Area::rows(0, 1), (4, 0));
    project.add(Area::rows(2, 2), (9, 0));
    let own = ["Q1 Jan's", "Q2"].map(|name| Placement::whole(name, Shift::default()));
    let sheets =
        [("rooms", Some(&rooms)), ("project", Some(&project)), ("Q1 Jan's", Some(&own[0])), ("Q2", Some(&own[1]))];
    let stored = [false, true].map(|is_filtered| StoredSheet { is_filtered, ..StoredSheet::default() });
    let targets = sheets.into_iter().chain([("Summary", None)]).map(|(name, placement)| Target {
        name,
        placement,
        is_own: name.starts_with('Q'),
        stored: &stored[usize::from(name == "Q2")],
    });
    let mut mover = Mover::new(targets.collect(), true);
    let names = [
        ("twice", "2*height"),
        ("height", "rooms!$C$2"),
        ("gone", "Summary!$A$1"),
        ("beside", "rooms!B1"),
        ("len", "rooms!$B$2:$B$4"),
        ("total", "SUM(len)"),
        ("all", "rooms!$A$1:$E$4"),
        ("grown", "OFFSET(rooms!$B$2,0,0,COUNT(rooms!$B:$B))"),
    ];
    mover.move_names(&names.map(|(name, formula)| DefinedName {
        name: name.to_owned(),
        sheet: None,
        formula: formula.to_owned(),
    }));
    mover.move_formula(
        formula,
        Origin { sheet, copied_by, moved_by: if sheet == ROOMS { DOWN } else { Shift::default() }, is_array: false },
    )
}

#[test]
fn references_follow_their_cells() {
    let cases = [
        ("B2*$C$2+SUM(B$2:$D9)", "B4*$C$4+SUM(B$4:$D11)"),
        ("ROOMS!b2+project!B3", "'Místnosti'!B4+'Project'!B10"),
        ("'Q1 Jan''s'!A1+'Q2'!A1", "'Q1 Jan''s'!A1+'Q2'!A1"),
        ("SUM('Q1 Jan''s:Q2'!B2)", "SUM('Q1 Jan''s:Q2'!B2)"),
        ("SUM(2:3)+SUM(project!B1:B2)", "SUM(4:5)+SUM('Project'!B5:B6)"),
        ("MATCH(B2,A:A,0)", "MATCH(B4,A$3:A$1048576,0)"),
        ("SUM('Q2'!A:A)", "SUM('Q2'!A:A)"),
        ("SUMPRODUCT(B:B,'Q2'!$A:$A)", "SUMPRODUCT(B$3:B$1048576,'Q2'!$A$1:$A$1048574)"),
        ("SUM(B2:INDEX(B2:B9,2),OFFSET(B2,1,0))+COLUMN()", "SUM(B4:INDEX(B4:B11,2),OFFSET(B4,1,0))+COLUMN()"),
    ];
    for (formula, expected) in cases {
        assert_eq!(moved(formula, ROOMS, Shift::default()).as_deref(), Ok(expected));
    }
}

#[test]
fn what_only_looks_like_a_reference_stays() {
    let formulas = [
        r#""B2"&"say ""rooms!B2"" [1]"&"it's""#,
        "LOG10(1E5)+1.5E+3+.5+ATAN2(1,2)",
        "IF(TRUE,#N/A,#DIV/0!)+#REF!",
        "SUM({1,2;3,4})*twice",
        "_xlfn.LET(_xlpm.a1,2,_xlpm.a1*Height)",
    ];
    for formula in formulas {
        assert_eq!(moved(formula, ROOMS, Shift::default()).as_deref(), Ok(formula));
    }
}

#[test]
fn a_shared_formula_is_first_copied_to_its_cell() {
    let copied = moved("A1+$A1+A$1+'Q1 Jan''s'!A1+SUM(A:A)", OWN, Shift { down: 3, right: 1 });
    assert_eq!(copied.as_deref(), Ok("B4+$A4+B$1+'Q1 Jan''s'!B4+SUM(B:B)"));
}

#[test]
fn a_formula_that_could_change_its_value_is_refused() {
    let address = |function: &str| Obstacle::Address(function.to_owned());
    let cases = [
        ("SUM(project!B2:B3)", Obstacle::Parted("project!B2:B3".into())),
        ("SUM(rooms:project!B2)", Obstacle::Parted("rooms:project".into())),
        ("Summary!B2", Obstacle::LeftOut("Summary".into())),
        ("gone+1", Obstacle::Name("gone".into())),
        ("beside+1", Obstacle::Name("beside".into())),
        ("SUM(Table1)", Obstacle::Name("Table1".into())),
        ("INDIRECT(\"rooms!B2\")", address("INDIRECT")),
        ("OFFSET(project!B2,1,0)", address("OFFSET")),
        ("ROWS(rooms!A:A)", address("ROWS")),
        ("SUMIF(A1:A3,1,project!B2)", address("SUMIF")),
        ("ROW(twice)", address("ROW")),
        ("MATCH(\"id\",rooms!1:1,0)", Obstacle::Headers),
        ("HLOOKUP(\"id\",rooms!A1:C9,2,0)", Obstacle::Headers),
        ("SUBTOTAL(9,'Q2'!A1:A9)", Obstacle::Filter),
        ("SUM(Prices[Net])", Obstacle::Table),
        ("[1]Prices!A1", Obstacle::OtherFile),
        ("'[1]Net prices'!A1", Obstacle::OtherFile),
        ("Margin(2)", Obstacle::Macro("Margin".into())),
        ("\"open", Obstacle::Unusual),
    ];
    for (formula, obstacle) in cases {
        assert_eq!(moved(formula, OWN, Shift::default()), Err(obstacle), "{formula}");
    }
    assert_eq!(moved("ROW()-1", ROOMS, Shift::default()), Err(address("ROW")));
    assert_eq!(moved("ROW()-1", OWN, Shift::default()).as_deref(), Ok("ROW()-1"));
}

#[test]
fn a_range_that_gives_one_value_must_move_with_its_formula() {
    let refused = [
        "len*2.6",
        "rooms!B:B",
        "SUM(len*2)",
        "ROUND((len),1)",
        "SUMPRODUCT(IF(len>3,1,0))",
        "VLOOKUP(len,A:B,2,0)",
        "SUMIF(A:A,len,B:B)",
        "INDEX(all,0,2)",
        "INDEX(A:A,len)",
        "grown+1",
        "rooms!B2:rooms!B4",
        "NEWFUNCTION(len)",
    ];
    for formula in refused {
        assert_eq!(moved(formula, OWN, Shift::default()), Err(Obstacle::Intersection), "{formula}");
    }
    assert_eq!(moved("'Q2'!A:A", ROOMS, Shift::default()), Err(Obstacle::Intersection));
    assert_eq!(moved("len*C2:C4", ROOMS, Shift::default()).as_deref(), Ok("len*C4:C6"));
}

#[test]
fn a_search_for_a_reworded_header_is_refused() {
    let refused = [
        r#"COUNTIF(rooms!A1:E4,"ID")"#,
        r#"COUNTIF(rooms!A:A,"<>id")"#,
        r#"COUNTIF(all,"i?")"#,
        r#"COUNTIF(all,"id ~*")"#,
        r#"SUMPRODUCT((all="id")*1)"#,
        r#"VLOOKUP("id",rooms!A:C,2,0)"#,
        r#"SUMPRODUCT(--ISNUMBER(SEARCH("d ",all)))"#,
        r#"MATCH("id",OFFSET(rooms!A2,-1,0,1,5),0)"#,
        "MATCH(A1,INDEX(all,1,0),0)",
        "INDEX(rooms!A:A,1)",
        "COUNTA(rooms!F:F)",
        "COUNTA(rooms!A:Z)",
        r#"SUMPRODUCT(--(rooms!F1:F9<>""))"#,
        "_xlfn.CONCAT(rooms!A:A)",
    ];
    for formula in refused {
        assert_eq!(moved(formula, OWN, Shift::default()), Err(Obstacle::Headers), "{formula}");
    }
}

#[test]
fn everyday_uses_of_a_table_are_carried() {
    let carried = [
        "SUM(rooms!C:C)+total*2+SUM(grown)",
        "COUNTA(rooms!A:A)-1",
        r#"COUNTIF(rooms!A:A,"i*")"#,
        r#"INDEX(rooms!B:B,MATCH("hall",rooms!A:A,0))*2"#,
        "INDEX(all,2,2)+INDEX(rooms!A2:E2,3)",
        r#"IFERROR(VLOOKUP(A1, rooms!A:Z, 2, FALSE),"")"#,
        r#"SUMIFS(rooms!C:C,rooms!A:A,"hall",rooms!B:B,">3")"#,
        r#"SUMPRODUCT((rooms!A1:A9="hall")*ROUND(rooms!B1:B9,0))"#,
        "SUM(IF(A1,len,rooms!C2:C4),INDEX(all,0,2))",
        r#"LOOKUP(2,1/(rooms!A1:A9<>""),rooms!B1:B9)"#,
        "_xlfn.XLOOKUP(A1,rooms!A:A,rooms!B:B)",
        "LARGE(len,{1,2})",
    ];
    for formula in carried {
        assert_eq!(moved(formula, OWN, Shift::default()).err(), None, "{formula}");
    }
}

#[test]
fn any_text_is_moved_or_refused_and_nothing_is_dropped_from_it() {
    let pieces = "A1 $ : ! ' \" [ ] # ( ) rooms XFD 1048576 0 ž 🔥 ZZZ , . E".split(' ').collect::<Vec<_>>();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5_000 {
        let formula: String = (0..random.usize(..8)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        if let Ok(new) = moved(&formula, ROOMS, Shift { down: -1, right: 1 }) {
            let marks = |text: &str| text.replace(|c| !"\"#(),:!".contains(c), "");
            assert_eq!(marks(&new), marks(&formula), "{formula} became {new}");
        }
    }
}
