"""What the integration checks share: the servers, the command, and the list of checks."""
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import servers

HERE = Path(__file__).resolve().parent
EX = "http://example.org/"


@dataclass
class Outcome:
    status: int
    verdicts: Counter[str]  # with the prefix and the labels of blank nodes left out
    output: str


def plain(lines: str) -> Counter[str]:
    return Counter(re.sub(rf"<{EX}|>|(?<=_:)\S+", "", lines).replace("\t", " ").splitlines())


@dataclass
class World:
    build: Path
    folder: Path
    postgresql: servers.Postgresql
    virtuoso: servers.Virtuoso
    oxigraph: servers.Oxigraph

    def rdfshex(self, *arguments: str | Path) -> Outcome:
        done = subprocess.run([self.build / "rdfshex", *arguments], capture_output=True, text=True)
        return Outcome(done.returncode, plain(done.stdout), done.stdout + done.stderr)

    def validate(self, schema: Path, shape_map: str, *source: str | Path) -> Outcome:
        return self.rdfshex("validate", "-f", "tsv", "-s", schema, "-M", shape_map, *source)

    def workload(self, name: str, size: int) -> Path:
        """The folder of one of the benchmark's workloads."""
        case = self.folder / f"{name}-{size}"
        servers.output_of([sys.executable, str(HERE.parents[1] / "bench" / "workloads.py"), name,
                           str(size), str(case)])
        return case

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.write_text(f"@prefix : <{EX}> .\n" * name.endswith((".ttl", ".trig"))
                        + f"PREFIX : <{EX}>\n" * name.endswith(".shex") + text)
        return path


CHECKS: list[Callable[[World], None]] = []


def check(function: Callable[[World], None]) -> Callable[[World], None]:
    CHECKS.append(function)
    return function


def expect(outcome: Outcome, verdicts: Counter[str], source: object = "") -> None:
    assert outcome.verdicts == verdicts, (
        f"{source}: lacks {list(verdicts - outcome.verdicts)[:5]}\n{outcome.output[-2000:]}")
