"""What several test files share."""

import os
import re
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

ROOT = Path(__file__).parent.parent
DATA = Path(os.environ.get("KATEA_DATA") or ROOT.parent / "shared" / "data").resolve()


def absent(reason):
    """Skip the test; in CI, where everything is installed, fail it."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def shared(name):
    """A file of the data sets that docs/data.md lists."""
    if not (DATA / name).exists():
        absent(f"needs the data set {name} in the folder that KATEA_DATA names")
    return DATA / name


def judge(*names):
    """The path of an outside program."""
    for name in names:
        if found := shutil.which(name):
            return found
    return absent(f"needs the program {names[0]}")


def katea(*arguments, input=None, status=0):
    """Run the command in this process, and check its exit status unless that is None."""
    from katea.cli.main import cli

    result = CliRunner().invoke(cli, list(map(str, arguments)), input=input, catch_exceptions=False)
    assert status in (None, result.exit_code), result.output
    return result


def edit(path, pattern, replacement):
    """Change the first match in a file, as a person would, and give the number of its line."""
    text = Path(path).read_text(encoding="utf-8")
    found = re.search(pattern, text)
    assert found, f"{pattern} is not in {path}"
    Path(path).write_text(re.sub(pattern, replacement, text, count=1), encoding="utf-8")
    return text.count("\n", 0, found.start()) + 1


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*.xml")}
