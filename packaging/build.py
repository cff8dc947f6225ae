#!/usr/bin/env python3
"""Builds fita's packages for this machine's system and processor, and prints their paths.

Both hold the same binary, so asking for both compiles once. On Linux it needs only glibc 2.17.
"""

import argparse
import importlib.util
import os
import platform
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
BINARY = "fita.exe" if sys.platform == "win32" else "fita"
SYSTEMS = {"darwin": "macos", "win32": "windows"}
PROCESSORS = {"amd64": "x86_64", "arm64": "aarch64"}
# Each file has the name under which its shell looks for it.
COMPLETIONS = {
    "bash": "fita.bash",
    "zsh": "_fita",
    "fish": "fita.fish",
    "powershell": "fita.ps1",
    "elvish": "fita.elv",
}


def require_tools() -> None:
    if shutil.which("cargo") is None:
        sys.exit("cargo is missing. Install Rust with rustup, or from your system's packages.")
    modules = ["maturin", "ziglang"] if sys.platform == "linux" else ["maturin"]
    for module in modules:
        if importlib.util.find_spec(module) is None:
            sys.exit(
                f"{module} is missing. In a virtual environment, run:\n"
                f"    python -m pip install -r {PACKAGING / 'requirements.txt'}"
            )


def build_wheel(folder: Path) -> Path:
    command = [sys.executable, "-m", "maturin", "build", "--release", "--locked"]
    command += ["--out", str(folder)]
    environment = dict(os.environ)
    # maturin runs in another folder, and looks for zig in whichever Python it is told of.
    if "CARGO_TARGET_DIR" in environment:
        environment["CARGO_TARGET_DIR"] = os.path.abspath(environment["CARGO_TARGET_DIR"])
    environment["CARGO_ZIGBUILD_PYTHON_PATH"] = sys.executable
    if sys.platform == "linux":
        command += ["--zig", "--compatibility", "manylinux2014"]
    if sys.platform == "win32":
        # Otherwise the binary needs the Visual C++ runtime, which Windows does not come with.
        flags = environment.get("RUSTFLAGS", "")
        environment["RUSTFLAGS"] = f"{flags} -C target-feature=+crt-static"
    if subprocess.run(command, cwd=PACKAGING, env=environment).returncode != 0:
        sys.exit("maturin could not build the wheel. Its message is above.")
    return next(folder.glob("*.whl"))


def fill_archive_folder(folder: Path, wheel: Path, store: Path) -> None:
    shutil.copytree(ROOT / "docs", folder / "docs")
    for name in ["LICENSE", "README.md"]:
        shutil.copyfile(ROOT / name, folder / name)
    binary = folder / BINARY
    with zipfile.ZipFile(wheel) as contents:
        member = next(name for name in contents.namelist() if name.endswith(f"/scripts/{BINARY}"))
        binary.write_bytes(contents.read(member))
    binary.chmod(0o755)

    def write(path: Path, *arguments: str) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        environment = {**os.environ, "FITA_HOME": str(store)}
        path.write_bytes(subprocess.check_output([str(binary), *arguments], env=environment))

    write(folder / "man" / "man1" / "fita.1", "--lang", "en", "man")
    write(folder / "man" / "pt_BR" / "man1" / "fita.1", "--lang", "pt", "man")
    for shell, name in COMPLETIONS.items():
        write(folder / "completions" / name, "--lang", "en", "completions", shell)


def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    """The entry with neither the builder's account nor the builder's umask."""
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    entry.mode = 0o755 if entry.mode & 0o100 else 0o644
    return entry


def build_archive(wheel: Path, scratch: Path) -> Path:
    version = wheel.name.split("-")[1]
    system = SYSTEMS.get(sys.platform, sys.platform)
    machine = platform.machine().lower()
    name = f"fita-{version}-{system}-{PROCESSORS.get(machine, machine)}"
    folder = scratch / name
    fill_archive_folder(folder, wheel, scratch / "store")
    if sys.platform == "win32":
        return Path(shutil.make_archive(str(folder), "zip", scratch, name))
    path = scratch / f"{name}.tar.gz"
    with tarfile.open(path, "w:gz") as archive:
        archive.add(folder, name, filter=without_owner)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", nargs="?", choices=["archive", "wheel", "both"], default="both")
    parser.add_argument("--out", type=Path, default=ROOT / "target" / "dist", metavar="FOLDER")
    arguments = parser.parse_args()
    require_tools()
    arguments.out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        wheel = build_wheel(Path(scratch))
        packages = []
        if arguments.package != "archive":
            packages.append(wheel)
        if arguments.package != "wheel":
            packages.append(build_archive(wheel, Path(scratch)))
        for package in packages:
            print(shutil.copyfile(package, arguments.out / package.name))


if __name__ == "__main__":
    main()
