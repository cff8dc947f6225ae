//! Rebuilds the binary when a file is added to a folder that is compiled into it, and says how to link it.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    for folder in ["exercises", "themes", "src/i18n"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    // Relocating a position-independent binary is over a quarter of the page faults of a short command.
    // The price is a fixed load address, which matters little to an offline program in safe Rust.
    let target = env::var("TARGET").unwrap_or_default();
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    if target.ends_with("-linux-gnu") && !features.contains("crt-static") {
        println!("cargo::rustc-link-arg-bins=-no-pie");
        // With the unwinder inside, there is one library fewer to load, which a short command notices.
        if let Some(unwinder) = static_unwinder() {
            println!("cargo::rustc-link-arg-bins=-Wl,--whole-archive");
            println!("cargo::rustc-link-arg-bins={}", unwinder.display());
            println!("cargo::rustc-link-arg-bins=-Wl,--no-whole-archive");
        }
    }
}

/// GCC's unwinder as an archive, if the system's own `cc` does the linking and has one.
fn static_unwinder() -> Option<PathBuf> {
    if env::var_os("RUSTC_LINKER").is_some() || env::var_os("HOST") != env::var_os("TARGET") {
        return None;
    }
    let answer = Command::new("cc")
        .arg("-print-file-name=libgcc_eh.a")
        .output()
        .ok()?;
    let path = PathBuf::from(String::from_utf8(answer.stdout).ok()?.trim());
    path.is_file().then_some(path)
}
