use heatsheet_engine::{Translator, Words};

use super::{Conversion, conversion, header_conversion};

const METHODS_UNITS: &str = "degC,K,K day,m,mm,µm,um,m2,mm2,m3,m2/m,1/m,1/m2,1/h,1/s,1/year,s,h,day,year,deg,degree,fraction,%,\
    W,kWh,kWh/m2,W/m,W/m2,W/K,W/(m K),W/(m2 K),m2 K/W,J/kg,J/(kg K),J/(m3 K),kJ/K,kg,mg,kg/s,kg/h,kg/kg,kg/m2,kg/m3,kg/kWh,\
    mg/m3,m/s,m3/s,m3/h,m3/(h m2),mm/(m K),Pa,Pa/m,Pa s,Pa s/m,N,V,A,ohm,ohm/K,lx,cd/m2,met,clo,l,rad,kJ/kg,kg/(s m),g/(m2 day),\
    money,money/kWh,money/m2,money/m3,money/year,money/(m year)";

#[test]
fn every_unit_matches_itself_as_any_template_prints_it() {
    let words = Words::new(&[]).unwrap();
    for (language, currency) in [("en", ""), ("en", "£"), ("cs", ""), ("cs", "Kč"), ("en", "AUD"), ("en", "Fr.")] {
        let translator = Translator::new(&words, language, currency);
        for unit in METHODS_UNITS.split(',') {
            for typed in [unit.to_owned(), translator.unit(unit)].iter().filter(|typed| !typed.is_empty()) {
                assert_eq!(header_conversion(typed, unit), Some(Conversion::NONE), "{typed} for {unit}");
            }
        }
    }
}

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
fn units_of_another_kind_and_parts_of_a_currency_are_not() {
    let cases = [("K", "degC"), ("°C", "K"), ("°", "degC"), ("m2", "m"), ("kWh", "W"), ("kWh/a", "W"), ("mw", "W")];
    let prices = [("p/kWh", "money/kWh"), ("tis. Kč", "money"), ("k€", "money"), ("kW", "money"), ("Kč", "money/m2")];
    for (typed, own) in cases.into_iter().chain(prices).chain([("m/", "m"), ("furlong", "m"), ("mm", "")]) {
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
