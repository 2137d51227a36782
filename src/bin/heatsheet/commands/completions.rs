//! `heatsheet completions`.

use std::collections::BTreeSet;

use crate::args::Cli;
use crate::exit::Exit;
use crate::terminal;

pub fn run(shell: clap_complete::Shell, languages: &BTreeSet<&str>) -> Exit {
    // Not straight to standard output: the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::declaration(languages), "heatsheet", &mut script);
    terminal::print(&String::from_utf8_lossy(&script));
    Exit::Success
}
