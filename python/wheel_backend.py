"""Lets pip install this folder with nothing to download, on a machine without a network too.

The package is pure Python, and loads the installed C library. If pkg-config knows where that is,
the wheel records it, so that a library under any prefix is found.
"""
import base64
import hashlib
import io
import re
import shutil
import subprocess
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).parent
PROJECT = dict(re.findall(r'^([\w-]+) = (?:\{ text = )?"(.*?)"',
                          (HERE / "pyproject.toml").read_text(), re.MULTILINE))
STEM = f"redland_shex-{PROJECT['version']}"
METADATA = (f"Metadata-Version: 2.2\nName: {PROJECT['name']}\nVersion: {PROJECT['version']}\n"
            f"Summary: {PROJECT['description']}\nLicense: {PROJECT['license']}\n"
            f"Requires-Python: {PROJECT['requires-python']}\n").encode()
WHEEL = b"Wheel-Version: 1.0\nGenerator: redland-shex\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def package_files() -> dict[str, bytes]:
    paths = [*sorted(HERE.glob("redland_shex/*.py")), HERE / "redland_shex/py.typed"]
    return {f"redland_shex/{path.name}": path.read_bytes() for path in paths}


def library_folder() -> bytes:
    if not shutil.which("pkg-config"):
        return b""
    return subprocess.run(["pkg-config", "--variable=libdir", "redland-shex"],
                          capture_output=True, check=False).stdout


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    files = package_files() | {"redland_shex/libdir.txt": library_folder(),
                               f"{STEM}.dist-info/METADATA": METADATA,
                               f"{STEM}.dist-info/WHEEL": WHEEL}
    record = f"{STEM}.dist-info/RECORD"
    files[record] = ("".join(map(record_line, files, files.values())) + f"{record},,\n").encode()
    wheel = f"{STEM}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = package_files() | {"PKG-INFO": METADATA} | {
        name: (HERE / name).read_bytes() for name in ("pyproject.toml", "wheel_backend.py")}
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"{STEM}/{name}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return f"{STEM}.tar.gz"
