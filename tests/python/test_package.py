"""The package against the headers, and as pip installs it."""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import redland_shex
from redland_shex._library import SIGNATURES

ROOT = Path(os.environ["SHEX_SRCDIR"])
LETTERS = {"void": "-", "bool": "b", "unsigned": "u", "size_t": "z", "gssize": "n", "uint64_t": "L",
           "double": "d"}


def letter_for(declaration):
    if "*" in declaration or "_func" in declaration:
        return "p"
    return LETTERS.get(declaration.replace("SHEX_NULLABLE", "").split()[0], "i")


class Package(unittest.TestCase):
    def test_signatures_are_those_of_the_headers(self):
        headers = "".join(path.read_text() for path in ROOT.glob("src/redland-shex/*.h"))
        declared = {
            name: letter_for(result) + "".join(map(letter_for, parameters.split(","))).strip("-")
            for result, name, parameters in re.findall(r"^SHEX_API([^;(]*?)\bshex_(\w+)\((.*?)\);",
                                                       headers, re.DOTALL | re.MULTILINE)}
        words = SIGNATURES.split()
        for name, signature in zip(words[::2], words[1::2]):
            self.assertEqual(signature.replace("s", "p"), declared[name], name)

    def test_pip_installs_it_without_a_network(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", "--no-index",
                            "--no-cache-dir", "--target", folder, ROOT / "python"],
                           check=True, capture_output=True)
            found = subprocess.check_output(
                [sys.executable, "-c", "import importlib.metadata as m, redland_shex as s;"
                 "print(m.version('redland-shex'), s.__file__)"],
                env=os.environ | {"PYTHONPATH": folder}, text=True)
            self.assertEqual(found.split(),
                             [redland_shex.__version__, f"{folder}/redland_shex/__init__.py"])
