//! The PMV side of scripts/benchmark.py.
//!
//! Reads lines of air temperature, radiant temperature, air speed, humidity in per cent, met and clo.
//! Prints the seconds that each of five passes over them took, then the votes.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use heatsheet_physics::comfort::{Air, Person, ppd};

fn main() -> Result<(), Box<dyn Error>> {
    let mut points: Vec<[f64; 6]> = Vec::new();
    for line in std::io::stdin().lines() {
        let numbers = line?.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>()?;
        points.push(numbers.as_slice().try_into()?);
    }
    // As the peer does, each point gets its own person and air, and a PPD too.
    let vote = |&[air, radiant, speed, humidity, met, clo]: &[f64; 6]| {
        let pmv = Person::new(met, 0.0, clo).pmv(&Air::new(air, speed, humidity / 100.0), radiant);
        (pmv, ppd(pmv))
    };
    let mut votes = Vec::new();
    for _ in 0..5 {
        let start = Instant::now();
        votes = black_box(black_box(&points).iter().map(vote).collect());
        print!("{} ", start.elapsed().as_secs_f64());
    }
    println!("\n{}", votes.iter().map(|(pmv, _)| pmv.to_string()).collect::<Vec<_>>().join(" "));
    Ok(())
}
