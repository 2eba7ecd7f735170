import os
import shutil
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def octave():
    if shutil.which("octave-cli") is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Octave is not installed")
    return ["octave-cli", "--no-init-file", "--quiet"]
