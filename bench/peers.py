"""Other validators, where they are installed. Each is a command that takes a schema, a TSV of
pairs and data, and writes the pairs with its own verdicts."""
import shutil
import subprocess
import zipfile
from dataclasses import dataclass
from pathlib import Path

from measure import HERE

JARS = Path("/usr/share/java")


@dataclass
class Peer:
    name: str
    command: list[str | Path]
    has_extends: bool
    # Makes it forget between pairs, where remembering gives wrong verdicts.
    cautious_flag: str | None = None


def find_shexjs() -> Peer | None:
    """NODE_PATH leads to @shexjs/parser, @shexjs/validator, @shexjs/neighborhood-rdfjs and n3."""
    command: list[str | Path] = ["node", "--max-old-space-size=8192", HERE / "peers" / "shexjs.js"]
    if not shutil.which("node"):
        return None
    version = subprocess.run([*command, "--version"], capture_output=True, text=True)
    if version.returncode:
        return None
    return Peer(f"shex.js {version.stdout.strip()}", command, True, "--apart")


def find_jena(scratch: Path) -> Peer | None:
    """Debian's libapache-jena-java, whose core looks for its message bundles in the wrong place."""
    shex = next(JARS.glob("jena-shex-*.jar"), None)
    if not shex or not shutil.which("javac"):
        return None
    with zipfile.ZipFile(JARS / "jena-core.jar") as core:
        core.extractall(scratch, [name for name in core.namelist() if name.endswith(".properties")])
    libraries = ["jena-*", "commons-*", "slf4j-api*", "slf4j-nop*", "guava*", "thrift*", "gson*",
                 "protobuf*", "dexx*", "jsonld*", "titanium*", "jakarta*", "http*", "jackson-*"]
    jars = sorted({jar.resolve() for pattern in libraries for jar in JARS.glob(f"{pattern}.jar")})
    path = ":".join(map(str, [scratch, scratch / "org/apache/jena/ext", *jars]))
    subprocess.run(["javac", "-cp", path, "-d", scratch, HERE / "peers" / "JenaPeer.java"],
                   check=True)
    version = shex.stem.removeprefix("jena-shex-")
    return Peer(f"Jena {version}", ["java", "-cp", path, "JenaPeer"], False)
