use super::{Conversion, conversion, find_slip, header_conversion, is_known, join, larger_unit};

#[test]
fn units_of_one_kind_are_converted() {
    let cases = [
        (20.0, "cm", "mm", 200.0),
        (1.2, "kW", "W", 1200.0),
        (1.2, "KW", "W", 1200.0),
        (80.0, "%", "fraction", 0.8),
        (68.0, "°F", "degC", 20.0),
        (20.0, "° C", "degC", 20.0),
        (10.0, "l/s", "m3/h", 36.0),
        (3.6, "GJ", "kWh", 1000.0),
        (1.0, "kcal/h", "W", 1.163),
        (4.18, "kJ/kgK", "J/(kg K)", 4180.0),
        (1.1, "W/m²K", "W/(m2 K)", 1.1),
        (1.1, "W.m-2.K-1", "W/(m2 K)", 1.1),
        (1.1, "Wm⁻²K⁻¹", "W/(m2 K)", 1.1),
        (1.1, "W/m^2/°C", "W/(m2 K)", 1.1),
        (35.0, "mW/mK", "W/(m K)", 0.035),
        (0.5, "h⁻¹", "1/h", 0.5),
        (8.0, "g/kg", "kg/kg", 0.008),
        (2500.0, "Kč/MWh", "money/kWh", 2.5),
        (3.0, "ks", "", 3.0),
    ];
    for (number, typed, own, expected) in cases {
        assert_eq!(conversion(typed, own).map(|conversion| conversion.apply(number)), Some(expected), "{typed}");
    }
}

#[test]
fn the_trade_s_own_spellings_are_converted() {
    let cases = [
        ("BTU|Btu|btus|BTU's|BTU/hr|BTUH|Btu per hour|BThU/h", "W", 0.293_071),
        ("kBTU|MBH|kBtu/h", "W", 293.071),
        ("BTU", "kWh", 0.000_293_071),
        ("kcal|kcal/hod", "W", 1.163),
        ("'|′|feet|ft.", "m", 0.3048),
        ("\"|″|''|inches|in.|palců", "mm", 25.4),
        ("sq ft|sq. ft.|sqft|ft²|square feet", "m2", 0.092_903),
        ("m n. m.|m.n.m.|m a.s.l.|masl|m AOD|m above sea level|m nad mořem", "m", 1.0),
        ("ft a.s.l.|feet above sea level", "m", 0.3048),
        ("sq m|sq.m", "m2", 1.0),
        ("cu ft|cubic feet", "m3", 0.028_316_8),
        ("Btu/(h·ft²·°F)|Btu/hr-ft2-F|BTU/hr sq ft °F|Btu/ft²°F|Btu/h.ft2.degF", "W/(m2 K)", 5.678_26),
        ("h·ft²·°F/Btu|ft2-F-hr/Btu|°F ft² h/BTU", "m2 K/W", 0.176_11),
        ("Btu·in/(h·ft²·°F)|Btu-in/hr-ft2-F", "W/(m K)", 0.144_228),
        ("cfm|CFM|cu ft/min", "m3/h", 1.699_01),
        ("l/s|L/sec|lps|litres per second", "m3/h", 3.6),
        ("ACH|ac/h|ac/hr|x/h|/h", "1/h", 1.0),
        ("psi", "kPa", 6.894_76),
        ("p/kWh|pence/kWh|GBp/kWh|p per kWh|hal./kWh|ct/kWh", "money/kWh", 0.01),
        ("p/therm", "money/kWh", 0.000_341_214),
        ("tis. Kč|tis.Kč|k€|£k|kEUR", "money", 1e3),
        ("mil. Kč", "money", 1e6),
    ];
    for (spellings, own, expected) in cases {
        for typed in spellings.split('|') {
            let size = conversion(typed, own).unwrap_or_else(|| panic!("{typed} for {own}")).apply(1.0);
            assert!((size / expected - 1.0).abs() < 1e-5, "{typed} is {size} {own}");
        }
    }
    assert_eq!(conversion("F", "degC").map(|conversion| conversion.apply(68.0)), Some(20.0));
}

#[test]
fn a_part_or_a_multiple_belongs_to_its_currency() {
    assert_eq!(["p/kWh", "tis. Kč", "k€", "ct"].map(super::currency), [Some("gbp"), Some("czk"), Some("eur"), None]);
}

#[test]
fn units_of_another_kind_and_doubtful_multiples_are_not() {
    let cases = [("K", "degC"), ("°C", "K"), ("°", "degC"), ("m2", "m"), ("kWh", "W"), ("kWh/a", "W"), ("mw", "W")];
    let prices = [("p", "money/kWh"), ("tis.", "money"), ("M€", "money"), ("kW", "money"), ("Kč", "money/m2")];
    for (typed, own) in
        cases.into_iter().chain(prices).chain([("m/", "m"), ("furlong", "m"), ("mm", ""), ("gpm", "l/s")])
    {
        assert_eq!(header_conversion(typed, own), None, "{typed} for {own}");
    }
}

/// Found by fuzzing: a plugin's own unit failed to match itself if it had a mega prefix in it.
#[test]
fn a_unit_that_we_do_not_know_matches_itself() {
    for unit in ["MWth", ")-CMW;"] {
        assert_eq!(conversion(unit, unit), Some(Conversion::NONE), "{unit}");
    }
    assert_eq!(conversion("mW", "MW").map(|conversion| conversion.apply(1.0)), Some(1e-9));
}

#[test]
fn a_unit_that_is_not_converted_takes_other_spellings_but_no_other_size() {
    assert_eq!(conversion("l/(person·den)", "l/(person day)"), Some(Conversion::NONE));
    for typed in ["m3/(person day)", "l/(person h)", "l/day", "l person day", "l/(bed day)"] {
        assert_eq!(conversion(typed, "l/(person day)"), None, "{typed}");
    }
    assert_eq!(conversion("VA", "kVA"), None);
    assert_eq!(conversion("dB", "dB(A)"), None);
}

/// Else the header `Height (person)` would turn from a user's own column into an error.
#[test]
fn a_symbol_that_is_not_converted_is_a_remark_to_the_reader() {
    assert!(is_known("kW") && !is_known("person") && !is_known("dB"));
}

#[test]
fn usual_units_and_their_compounds_may_be_declared() {
    let units = "|-|1/h|W/(m2 K)|W/m²K|W/mK|m2 K/W|W/(m2 K4)|°C|%|pcs|dB|dB(A)|dB(C)/m|kVA|cd/m2|l/(s person)|kg CO2/kWh|\
        mmH2O/m|money/(m year)|EUR/MWh|mA|ms";
    for unit in units.split('|') {
        assert_eq!(find_slip(unit, &[]), None, "{unit}");
    }
}

#[test]
fn a_slip_in_a_declared_unit_is_named_with_what_was_likely_meant() {
    let cases = [
        ("Wat", "nearest to `Wat`: `W`"),
        ("KW", "nearest to `KW`: `kW`"),
        ("kwh/m2", "nearest to `kwh`: `kWh`"),
        ("C", "nearest to `C`: `degC`"),
        ("W/(m2 Kelvin)", "nearest to `Kelvin`: `K`"),
        ("mony/year", "nearest to `mony`: `money`"),
        ("zorkmid", "no known symbol is like `zorkmid`"),
        ("W/(m2 K", "its brackets do not pair up"),
        ("W/", "nothing follows its slash"),
    ];
    for (unit, expected) in cases {
        let slip = find_slip(unit, &[]).unwrap_or_default();
        assert!(slip.starts_with(expected), "{unit}: {slip}");
    }
    assert!(find_slip("m22", &[]).is_some() && find_slip("W/m2k", &[]).is_some());
}

#[test]
fn a_unit_of_ones_own_counts_alone_and_in_compounds() {
    let own = ["bag".to_owned(), "dB(Z)".to_owned()];
    for unit in ["bag", "money/bag", "bag2", "dB(Z)", "dB(Z)/m"] {
        assert!(find_slip(unit, &[]).is_some() && find_slip(unit, &own).is_none(), "{unit}");
    }
    assert!(find_slip("bag/Wat", &own).is_some());
}

#[test]
fn a_number_and_its_unit_are_joined_as_the_unit_asks() {
    assert_eq!(["", "°", "1/h", "°C"].map(|unit| join("2", unit)), ["2", "2°", "2/h", "2\u{a0}°C"]);
}

#[test]
fn only_millions_of_pascals_take_a_larger_unit() {
    assert_eq!(larger_unit("Pa", -2e6), Some(("MPa", 1e6)));
    assert_eq!([larger_unit("Pa", 101_325.0), larger_unit("W", 2e6)], [None, None]);
}
