"""Runs the tests of this folder, and prints a TAP line for each."""
import importlib
import sys
import unittest
import warnings
from pathlib import Path


def cases(suite):
    for test in suite:
        yield from cases(test) if isinstance(test, unittest.TestSuite) else [test]


def main():
    found = list(cases(unittest.defaultTestLoader.discover(str(Path(__file__).parent))))
    print(f"1..{len(found)}")
    failed = not found
    importlib.import_module("rdflib.plugins.sparql")  # rdflib 6 warns as this is loaded
    warnings.simplefilter("error")
    warnings.filterwarnings("ignore", category=DeprecationWarning, module="rdflib.plugins.parsers")
    for number, case in enumerate(found, 1):
        result = unittest.TestResult()
        case.run(result)
        print("ok" if result.wasSuccessful() else "not ok", number, "-", case.id(), flush=True)
        for _, trace in result.errors + result.failures:
            print("".join(f"# {line}\n" for line in trace.splitlines()), end="")
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
