#!/usr/bin/env python3
"""Installs the packages of build.py in a temporary folder, and grades two answers with each.

Nothing is downloaded, and the path is empty, so there is no Rust on it.
"""

import argparse
import importlib.util
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
WINDOWS = sys.platform == "win32"
BINARY = "fita.exe" if WINDOWS else "fita"
OLDEST_GLIBC = (2, 17)
ARCHIVE_FILES = [
    BINARY,
    "LICENSE",
    "README.md",
    "docs/install.md",
    "man/man1/fita.1",
    "completions/fita.bash",
]
EXERCISE = "dfa-contains-01"
MOVES = "dfa\nstart: p\naccept: r\np, 0 -> q\np, 1 -> p\nq, 0 -> q\nq, 1 -> r\nr, 0 -> r\n"
RIGHT_ANSWER = MOVES + "r, 1 -> r\n"
WRONG_ANSWER = MOVES + "r, 1 -> p\n"
SHORTEST_WRONG_WORD = "011"


def run(folder: Path, command: list[str | Path], text: str = "", exit_code: int = 0) -> str:
    """What the command prints, given `text`. Whatever it stores or installs goes into `folder`."""
    environment = {
        **os.environ,
        "PATH": str(folder / "nothing"),
        "FITA_HOME": str(folder / "store"),
        "UV_TOOL_DIR": str(folder / "uv" / "tools"),
        "UV_TOOL_BIN_DIR": str(folder / "uv" / "bin"),
    }
    result = subprocess.run(
        command, cwd=folder, env=environment, input=text, capture_output=True, encoding="utf-8"
    )
    if result.returncode != exit_code:
        line = " ".join(map(str, command))
        sys.exit(f"{line}\nexited with {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout


def check_grading(what: str, folder: Path, fita: list[str | Path]) -> None:
    command = [*fita, "grade", EXERCISE, "-", "--json"]
    right = json.loads(run(folder, command, RIGHT_ANSWER))
    wrong = json.loads(run(folder, command, WRONG_ANSWER, exit_code=1))
    if not right["passed"] or wrong["counterexample"] != SHORTEST_WRONG_WORD:
        sys.exit(f"{what} grades wrongly:\n{right}\n{wrong}")
    print(f"ok: {what} passes a right answer and fails a wrong one")


def check_glibc(what: str, binary: Path) -> None:
    # The versions that a binary asks for stand as plain text in its table of dynamic names.
    names = re.findall(rb"GLIBC_(\d+)\.(\d+)", binary.read_bytes())
    major, minor = max((int(major), int(minor)) for major, minor in names)
    if (major, minor) > OLDEST_GLIBC:
        sys.exit(f"{what} needs glibc {major}.{minor}, which old systems lack.")
    print(f"ok: {what} needs glibc {major}.{minor}")


def install_with_pip(folder: Path, wheel: Path) -> Path:
    run(folder, [sys.executable, "-m", "venv", "venv"])
    scripts = folder / "venv" / ("Scripts" if WINDOWS else "bin")
    python = scripts / ("python.exe" if WINDOWS else "python")
    run(folder, [python, "-m", "pip", "install", "--no-index", wheel])
    return scripts / BINARY


def install_with_uv(folder: Path, wheel: Path) -> Path:
    options = ["--offline", "--no-cache", "--python", sys.executable]
    run(folder, [sys.executable, "-m", "uv", "tool", "install", *options, wheel])
    return folder / "uv" / "bin" / BINARY


def unpack(folder: Path, archive: Path) -> Path:
    shutil.unpack_archive(archive, folder / "archive")
    top = next((folder / "archive").iterdir())
    for name in ARCHIVE_FILES:
        if not (top / name).is_file() or (top / name).stat().st_size == 0:
            sys.exit(f"{archive.name} lacks {name}.")
    return top / BINARY


def only_file(folder: Path, pattern: str) -> Path:
    found = list(folder.glob(pattern))
    if len(found) != 1:
        sys.exit(f"{folder} has {len(found)} files named {pattern}. Empty it, and run build.py.")
    return found[0].resolve()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=PACKAGING.parent / "target/dist")
    parser.add_argument(
        "--glibc",
        type=Path,
        metavar="FOLDER",
        help="also run under the loader and the libraries in this folder, such as a sysroot's lib64",
    )
    arguments = parser.parse_args()
    if importlib.util.find_spec("uv") is None:
        sys.exit(f"uv is missing. Run: python -m pip install -r {PACKAGING / 'requirements.txt'}")
    wheel = only_file(arguments.folder, "*.whl")
    archive = only_file(arguments.folder, "*.zip" if WINDOWS else "*.tar.gz")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        binaries = {
            "the wheel, by pip,": install_with_pip(folder, wheel),
            "the wheel, by uv,": install_with_uv(folder, wheel),
            "the archive": unpack(folder, archive),
        }
        for what, binary in binaries.items():
            check_grading(what, folder, [binary])
            if sys.platform == "linux":
                check_glibc(what, binary)
        if arguments.glibc:
            libraries = arguments.glibc.resolve()
            loader = next(libraries.glob("ld-linux*"), None)
            if loader is None:
                sys.exit(f"{libraries} has no loader. conda-forge's sysroot_linux-64 has one.")
            command = [loader, "--library-path", libraries, binaries["the archive"]]
            check_grading(f"the archive, under {loader.resolve().name},", folder, command)


if __name__ == "__main__":
    main()
