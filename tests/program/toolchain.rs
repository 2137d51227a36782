//! Builds real plugin libraries for the tests.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{Desk, Run, root};

pub fn header_folder() -> PathBuf {
    root().join("crates/plugin/include")
}

/// Compiles a C file into the desk's folder `plugins`, and returns the library's file name.
pub fn compile_c(desk: &Desk, source: &Path, name: &str, flags: &[String]) -> String {
    let library = format!("{name}{DLL_SUFFIX}");
    std::fs::create_dir_all(desk.path("plugins")).unwrap();
    let mut compiler = Command::new(std::env::var_os("CC").unwrap_or("cc".into()));
    compiler.args(["-shared", "-fPIC"]).args(flags).arg(source).arg("-o").arg(desk.path("plugins").join(&library));
    Run::of(&mut compiler).expect(0);
    library
}

pub fn include(folder: &Path) -> String {
    format!("-I{}", folder.display())
}

/// One folder for all, so that the SDK's dependencies are compiled once.
fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("own-plugins")
}

/// Offline, since building the project has already fetched all that the SDK needs.
pub fn cargo(folder: &Path, arguments: &[&str]) -> Run {
    let mut cargo = Command::new(env!("CARGO"));
    Run::of(cargo.current_dir(folder).args(arguments).arg("--offline").env("CARGO_TARGET_DIR", target_folder()))
}

/// Where `cargo build` leaves a crate's library.
pub fn built_library(name: &str) -> PathBuf {
    target_folder().join("debug").join(format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"))
}
