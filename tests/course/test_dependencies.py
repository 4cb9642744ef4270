"""Dependencies are listed once, and every way of installing uses the same pins."""

import json
import re
import tomllib

import pytest
import yaml
from packaging.requirements import Requirement

from beamlib.course._lessons import FIRST_LESSON
from tests.course.samples import COLAB, ROOT


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14", "3.15"])
def test_each_direct_dependency_has_one_pin(python):
    project = tomllib.loads(read("pyproject.toml"))["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    wanted = {need.name: need for group in groups for need in map(Requirement, group)}
    pins = [Requirement(line) for line in read("constraints.txt").splitlines() if line[:1].isalpha()]
    pins = [pin for pin in pins if not pin.marker or pin.marker.evaluate({"python_version": python})]
    assert sorted(pin.name for pin in pins) == sorted(wanted)
    for pin in pins:
        (exact,) = pin.specifier
        assert exact.operator == "=="
        assert exact.version in wanted[pin.name].specifier


@pytest.mark.parametrize("name", ["environment.yml", "binder/environment.yml"])
def test_conda_and_binder_install_the_project_under_the_pins(name):
    python, pip, section = yaml.safe_load(read(name))["dependencies"]
    assert (python, pip) == ("python=3.12", "pip")
    folder = (ROOT / name).parent  # pip's paths start from here.
    options = [line.split() for line in section["pip"] if line.startswith("-")]
    paths = {option: (folder / path).resolve() for option, path in options}
    assert paths == {"-c": ROOT / "constraints.txt", "-e": ROOT}


def test_binder_gets_the_notebook_that_goes_with_our_jupyterlab():
    (notebook,) = re.findall(r"notebook==7\.(\d+)", read("binder/environment.yml"))
    assert f"jupyterlab==4.{notebook}." in read("constraints.txt")


def test_installing_on_colab_replaces_none_of_its_pinned_libraries():
    needs = map(Requirement, tomllib.loads(read("pyproject.toml"))["project"]["dependencies"])
    assert [need for need in needs if need.name in COLAB and COLAB[need.name] not in need.specifier] == []


def test_binder_opens_on_the_first_lesson():
    assert "workspaces import binder/workspace.json" in read("binder/postBuild")
    layout = json.loads(read("binder/workspace.json"))["data"]
    current = layout["layout-restorer:data"]["main"]["current"]
    assert layout[current]["data"]["path"] == f"notebooks/{FIRST_LESSON}"
