"""The other tools: how to tell that each is installed, how to get it, and how to build its program."""

import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

PROGRAMS = Path(__file__).resolve().parent / "programs"


@dataclass(frozen=True)
class Tool:
    name: str
    # What to run on Debian or Ubuntu to get it.
    installation: str
    # Commands that succeed if it is installed. They leave its program in the current folder.
    preparation: list[list[str]]

    def prepare(self, folder: Path) -> bool:
        """Whether it is ready to run in `folder`."""
        for command in self.preparation:
            if shutil.which(command[0]) is None:
                return False
            if subprocess.run(command, cwd=folder, capture_output=True).returncode != 0:
                return False
        return True


def python_library(name: str, module: str) -> Tool:
    return Tool(name, f"pip install {name}", [[sys.executable, "-c", f"import {module}"]])


FOMA = Tool("foma", "apt install foma", [["foma", "-v"]])
MARPA = Tool("Marpa", "apt install libmarpa-r2-perl", [["perl", "-MMarpa::R2", "-e1"]])
TABLE_LOOP = Tool(
    "a table loop in C",
    "apt install gcc",
    [["cc", "-O2", "-o", "turing", str(PROGRAMS / "turing.c")]],
)
BISON = Tool(
    "a parser made by bison",
    "apt install bison gcc",
    [
        ["bison", "-o", "layered.c", str(PROGRAMS / "layered.y")],
        ["cc", "-O2", "-o", "layered", "layered.c"],
    ],
)
PYFORMLANG = python_library("pyformlang", "pyformlang.cfg")
LARK = python_library("lark", "lark")
AUTOMATA_LIB = python_library("automata-lib", "automata.pda.npda")
