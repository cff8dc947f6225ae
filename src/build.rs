//! Rebuilds the binary when a file is added to a folder that is compiled into it, and says how to link it.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    for path in ["exercises", "themes", "src/i18n", "src/link_order.ld"] {
        println!("cargo::rerun-if-changed={path}");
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
        if let Some(script) = link_order() {
            println!("cargo::rustc-link-arg-bins=-T{}", script.display());
        }
    }
}

fn is_linked_by_cc() -> bool {
    env::var_os("RUSTC_LINKER").is_none() && env::var_os("HOST") == env::var_os("TARGET")
}

/// The script that puts the functions of short commands side by side, for a release whose linker reads it.
/// GNU's and LLVM's do, but gold and mold do not, so it is first tried on an empty program.
fn link_order() -> Option<PathBuf> {
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    if env::var("PROFILE").ok()? != "release" || !is_linked_by_cc() || flags.contains("link") {
        return None;
    }
    let script = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR")?).join("src/link_order.ld");
    let folder = PathBuf::from(env::var_os("OUT_DIR")?);
    std::fs::write(folder.join("empty.c"), "int main(void) { return 0; }\n").ok()?;
    let trial = Command::new("cc")
        .current_dir(folder)
        .args(["empty.c", "-T"])
        .arg(&script)
        .output()
        .ok()?;
    trial.status.success().then_some(script)
}

/// GCC's unwinder as an archive, if the system's own `cc` does the linking and has one.
fn static_unwinder() -> Option<PathBuf> {
    if !is_linked_by_cc() {
        return None;
    }
    let answer = Command::new("cc")
        .arg("-print-file-name=libgcc_eh.a")
        .output()
        .ok()?;
    let path = PathBuf::from(String::from_utf8(answer.stdout).ok()?.trim());
    path.is_file().then_some(path)
}
