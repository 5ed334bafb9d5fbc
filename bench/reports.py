"""What the reports and the Python package cost."""
import os
import subprocess
import sys
from pathlib import Path

from measure import HERE, Command, duration, finish, medians, print_table, require, write_workload

RUNS = 5


def compare_reports(programs: Path, scratch: Path) -> None:
    """Half of a tangle's nodes fail, all through one bad triple."""
    rows = []
    for size in 10_000, 100_000:
        workload = write_workload(scratch, "tangle", size)
        command: Command = [programs / "rdfshex", "validate", "-s", workload.schema,
                            "-m", workload.shape_map, workload.data, "-f"]
        tsv, causes, page = medians([[*command, own] for own in ("tsv", "causes", "html")], RUNS)
        failures = len(workload.nodes("nonconformant"))
        require(causes.out.startswith(f"{failures} of ") and "for 1 cause." in causes.out, "causes")
        rows.append([f"{failures:,}", duration(tsv.seconds),
                     *(f"{own.seconds / tsv.seconds:.1f} x, {len(own.out.encode()):,} bytes"
                       for own in (causes, page))])
    print_table(["failures in a tangle", "`tsv`", "`causes`", "`html`"], rows)


def python_with_rdflib() -> str | None:
    """Debian's modules are for the system's Python, which need not be this one."""
    for python in filter(os.path.exists, (sys.executable, "/usr/bin/python3")):
        if subprocess.run([python, "-c", "import rdflib"], capture_output=True).returncode == 0:
            return python
    return None


def compare_python(programs: Path, scratch: Path) -> None:
    python = python_with_rdflib()
    if not python:
        print("Python is left out: there is no rdflib\n")
        return
    workload = write_workload(scratch, "people", 100_000)
    result = finish(["env", f"PYTHONPATH={HERE.parent / 'python'}",
                     f"REDLAND_SHEX_LIBRARY={programs / 'libredland-shex.so.0'}", python, "-B",
                     HERE / "rdflib_graph.py", workload.schema, workload.shape_map, workload.data])
    version, parsing, validating, in_large, in_small, tsv = result.out.split("\n", 5)
    require(workload.is_answered_by(tsv), "Python")
    print_table([f"rdflib {version}", "its parse", "validating its graph", "ratio"],
                [[workload.title, duration(float(parsing)), duration(float(validating)),
                  f"{float(validating) / float(parsing):.2f}"]])
    print_table(["one node of that graph", "of a thousand triples", "ratio"],
                [[duration(float(in_large)), duration(float(in_small)),
                  f"{float(in_large) / float(in_small):.2f}"]])
