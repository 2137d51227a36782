//! Calculates a workbook, prints its main figures, and writes its report beside it:
//! `cargo run --release --example run_job -- examples/house.xlsx`

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use heatsheet::{Heatsheet, Settings};

fn main() -> Result<(), Box<dyn Error>> {
    heatsheet::serve_if_worker();
    let file = PathBuf::from(env::args_os().nth(1).ok_or("name a workbook")?);

    let heatsheet = Heatsheet::new(Settings::default())?;
    let run = heatsheet.run(&file, fs::read(&file)?)?;
    run.require_complete()?;
    for headline in run.record().headlines {
        println!("{}: {} {}", headline.label, headline.value, headline.unit);
    }
    fs::write(file.with_extension("pdf"), heatsheet.report(&run)?.bytes)?;
    Ok(())
}
