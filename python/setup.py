"""Puts the solver's jar and its signatures into the package. An sdist carries both."""

import json
import os
import runpy
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
LIB = HERE / "src" / "twinwell_java" / "lib"
IN_CHECKOUT = (ROOT / "cli" / "pom.xml").is_file()
BUNDLED = [
    "cli/target/twinwell.jar",
    "cli/src/main/launcher.options",
    "kernels/src/main/resources/org/twinwell/kernels/cpu/jvm.options",
]


def version() -> str:
    if not IN_CHECKOUT:
        return (LIB / "version").read_text()
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")


def bundle() -> None:
    if not IN_CHECKOUT:
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building Twinwell needs Maven and a JDK, 17 or later. A wheel does not.")
    goal = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    subprocess.run([maven, *goal], cwd=ROOT, check=True)
    LIB.mkdir(exist_ok=True)
    for name in BUNDLED:
        shutil.copy(ROOT / name, LIB)
    (LIB / "version").write_text(version())
    home = os.environ.get("JAVA_HOME")
    java = os.path.join(home, "bin", "java") if home else "java"
    declared = subprocess.check_output(
        [java, "-cp", LIB / "twinwell.jar", "org.twinwell.cli.Declarations"]
    )
    source = runpy.run_path(str(HERE / "signatures.py"))["source"](json.loads(declared), version())
    (HERE / "src" / "twinwell" / "_commands.py").write_text(source, encoding="utf-8")


class Build(build_py):  # type: ignore[misc]
    def run(self) -> None:
        bundle()
        super().run()


class Source(sdist):  # type: ignore[misc]
    def run(self) -> None:
        bundle()
        super().run()


setup(version=version(), cmdclass={"build_py": Build, "sdist": Source})
