//! Joins the files of `assets/locales` into one, so that a new file needs no line of code.

use std::path::Path;
use std::{env, fs, io};

const LOCALES: &str = "../../assets/locales";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={LOCALES}");
    let mut paths = fs::read_dir(LOCALES)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.to_string_lossy().ends_with(".ja.yml"));
    paths.sort();
    let texts = paths.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("ja.yml"), texts.join("\n"))
}
