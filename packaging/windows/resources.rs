//! The build script of both programs: on Windows it gives them their icon, version information and manifest.

use std::{env, io};

const ICON: &str = "../../assets/icon/rc-workbench.ico";
const MANIFEST: &str = "../../packaging/windows/program.manifest";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={ICON}\ncargo::rerun-if-changed={MANIFEST}");
    if env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return Ok(());
    }
    winresource::WindowsResource::new()
        .set_icon(ICON)
        .set_manifest(&std::fs::read_to_string(MANIFEST)?)
        .set("ProductName", "RC Workbench")
        .set("FileDescription", env!("CARGO_PKG_DESCRIPTION"))
        .set("OriginalFilename", concat!(env!("CARGO_PKG_NAME"), ".exe"))
        .set("LegalCopyright", env!("CARGO_PKG_LICENSE"))
        .compile()
}
