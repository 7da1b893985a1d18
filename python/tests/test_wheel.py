"""The installed wheel, its manual, and its agreement with the tool and with R."""

import doctest
import importlib.metadata
import json
import re
import runpy
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

import ulam

COMMAND = Path(sysconfig.get_path("scripts"), "ulam")


@pytest.fixture
def python_version(repository):
    return runpy.run_path(str(repository / "python/backend/wheel_backend.py"))["python_version"]


def test_the_command_is_the_tool_of_this_version_and_needs_no_dotnet(python_version):
    version = subprocess.check_output([COMMAND, "--version"], env={"DOTNET_ROOT": "/nowhere"}, text=True)
    files = importlib.metadata.files("ulam")

    assert python_version(version) == ulam.__version__
    assert not [file for file in files if file.suffix in (".dll", ".pdb", ".dbg")]
    assert "ulam/py.typed" in map(str, files)
    assert "none-any" not in importlib.metadata.distribution("ulam").read_text("WHEEL")


@pytest.mark.parametrize(
    "tool, python",
    [("1.2.3+ab1", "1.2.3"), ("1.2.4-alpha.0.7+ab1", "1.2.4.dev7"), ("2.0.0-rc.1", "2.0.0rc1")]
    + [("2.0.0-beta.2.5", "2.0.0b2.post5"), ("0.0.0-debug", "0.0.0.dev0")],
)
def test_versions_are_written_as_python_wants(python_version, tool, python):
    assert python_version(tool) == python


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "python/README.md"])
def test_the_manuals_samples_print_what_it_shows(page, repository, tmp_path, monkeypatch):
    blocks = re.findall(r"^```pycon\n(.*?)^```$", (repository / page).read_text("utf-8"), re.M | re.S)
    shutil.copytree(repository / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    samples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(samples)

    assert outcome.attempted > 0 and outcome.failed == 0


def test_the_modules_sample_holds():
    assert doctest.testmod(ulam) == (0, 2)


@pytest.mark.filterwarnings("ignore::ulam.UlamWarning")
@pytest.mark.parametrize("command", ["median", "center", "consensus"])
def test_the_three_languages_give_the_same_centers(command, noise, tmp_path):
    rankings = [[f"item {item}" for item in ranking[: 40 + index]] for index, ranking in enumerate(noise[:12])]
    path = tmp_path / "rankings.json"
    path.write_text(json.dumps(rankings))
    script = f"""
        rankings <- lapply(jsonlite::read_json(commandArgs(TRUE)), unlist)
        cat(jsonlite::toJSON(ulam::ulam_{command}(rankings, k = 2, seed = 7, effort = 0.02)$centers))"""

    def in_python(seed):
        return getattr(ulam, command)(rankings, k=2, seed=seed, effort=0.02).centers

    tool = subprocess.check_output([COMMAND, command, path, "-k", "2", "--seed", "7", "--effort", "0.02", "--json"])
    r = subprocess.check_output(["Rscript", "-e", script, path])
    assert json.loads(tool)["centers"] == json.loads(r) == in_python(7) != in_python(8)
