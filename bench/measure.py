"""What the benchmarks share: workloads, timed processes and Markdown tables."""
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

HERE = Path(__file__).resolve().parent

Command = Sequence[str | Path]


@dataclass
class Workload:
    folder: Path
    name: str
    size: int

    @property
    def title(self) -> str:
        return f"{self.name} {self.size}"

    @property
    def schema(self) -> Path:
        return self.folder / "schema.shex"

    @property
    def data(self) -> Path:
        return self.folder / "data.ttl"

    @property
    def shape_map(self) -> Path:
        return self.folder / "map.smap"

    @property
    def expected(self) -> Path:
        return self.folder / "expected.tsv"

    def nodes(self, status: str) -> set[str]:
        rows = (line.split("\t") for line in self.expected.read_text().splitlines())
        return {node for node, _, own in rows if own == status}

    def is_answered_by(self, tsv: str) -> bool:
        return sorted(tsv.splitlines()) == sorted(self.expected.read_text().splitlines())


def write_workload(parent: Path, name: str, size: int) -> Workload:
    folder = parent / f"{name}-{size}"
    if not folder.exists():
        subprocess.run([sys.executable, HERE / "workloads.py", name, str(size), folder], check=True)
    return Workload(folder, name, size)


@dataclass
class Result:
    seconds: float
    megabytes: float
    status: int
    out: str
    err: str


def measure(command: Command, limit: float | None = None) -> Result | None:
    """None if it is still running after `limit` seconds.

    GNU time gives the peak memory: a child of Python would count Python's own.
    """
    gnu_time = shutil.which("time") or sys.exit("the benchmark needs GNU time (package time)")
    with tempfile.TemporaryFile("w+") as out:
        start = time.perf_counter()
        with subprocess.Popen([gnu_time, "-f", "%M", *command], stdout=out, stderr=subprocess.PIPE,
                              text=True, start_new_session=True) as process:
            try:
                err = process.communicate(timeout=limit)[1]
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                return None
        seconds = time.perf_counter() - start
        out.seek(0)
        return Result(seconds, int(err.split()[-1]) / 1024, process.returncode, out.read(), err)


def finish(command: Command) -> Result:
    result = measure(command)
    assert result
    return result


def medians(commands: Sequence[Command], runs: int) -> list[Result]:
    """The median run of each. They take turns, so that all meet the same load on the machine."""
    rounds = [[finish(command) for command in commands] for _ in range(runs)]
    return [sorted(own, key=attrgetter("seconds"))[runs // 2] for own in zip(*rounds)]


def require(condition: bool, what: str) -> None:
    if not condition:
        sys.exit(f"wrong results: {what}")


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.1f} s" if seconds >= 10 else f"{seconds:.2f} s"
    return f"{seconds * 1e3:.0f} ms" if seconds >= 0.002 else f"{seconds * 1e6:.1f} µs"


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)
