//! Builds the stock plugins with a nested cargo, and lists them for `include_bytes!`.
//!
//! Cargo cannot yet depend on another package's `cdylib`, and `cargo install` copies only the program.

use std::env;
use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

/// In the order in which their methods are listed and reported.
const PLUGINS: &[&str] =
    &["building", "plan", "radiant", "hydronic", "moisture", "comfort", "ventilation", "plant", "daylight"];
const SOURCES: &[&str] = &[
    "plugins",
    "crates/plugin",
    "crates/plugin-derive",
    "crates/building",
    "crates/physics",
    "Cargo.toml",
    "Cargo.lock",
];

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).ancestors().nth(2).ok_or("no workspace")?.to_owned();
    println!("cargo::rerun-if-env-changed=HEATSHEET_STOCK_DIR");
    let installed_apart = env::var_os("HEATSHEET_STOCK_DIR").is_some();
    // Clippy makes no program, so it needs no libraries.
    let linting = env::var("RUSTC_WORKSPACE_WRAPPER").is_ok_and(|wrapper| wrapper.contains("clippy"));
    let built = if installed_apart || linting { None } else { Some(build(&root, &out)?) };

    let mut list = String::new();
    let mut fingerprint = DefaultHasher::new();
    for name in PLUGINS.iter().map(|plugin| library_name(plugin)) {
        let Some(path) = built.as_ref().map(|folder| folder.join(&name)) else {
            writeln!(list, "({name:?}, &[]),")?;
            continue;
        };
        fs::read(&path)?.hash(&mut fingerprint);
        writeln!(list, "({name:?}, include_bytes!({path:?})),")?;
    }
    fs::write(out.join("libraries.rs"), format!("&[{list}]"))?;
    println!("cargo::rustc-env=STOCK_FINGERPRINT={:016x}", fingerprint.finish());
    Ok(())
}

/// Returns the folder that holds the libraries.
fn build(root: &Path, out: &Path) -> Result<PathBuf, Box<dyn Error>> {
    for source in SOURCES {
        println!("cargo::rerun-if-changed={}", root.join(source).display());
    }
    let (target, target_dir) = (env::var("TARGET")?, out.join("target"));
    let status = Command::new(env::var("CARGO")?)
        .current_dir(root)
        .args(["build", "--locked", "--profile", "stock", "--target", &target])
        .args(PLUGINS.iter().map(|plugin| format!("--package=plugin-{plugin}")))
        // The outer cargo holds the lock on its own folders.
        .env("CARGO_TARGET_DIR", &target_dir)
        .env("CARGO_BUILD_BUILD_DIR", &target_dir)
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()?;
    if status.success() {
        Ok(target_dir.join(target).join("stock"))
    } else {
        Err("the stock plugins did not build".into())
    }
}

fn library_name(plugin: &str) -> String {
    match env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("windows") => format!("plugin_{plugin}.dll"),
        Ok("macos") => format!("libplugin_{plugin}.dylib"),
        _ => format!("libplugin_{plugin}.so"),
    }
}
