"""One assignment for the tests that only read it."""

import pytest

from tests.classroom import course


@pytest.fixture(scope="session")
def shelf(tmp_path_factory):
    """The folder of an assignment of the bookshelf problem to three students."""
    root = tmp_path_factory.mktemp("class")
    assert course.assign(root, secret="the shared assignment's secret") == 0
    return root / "hw"


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "inbox").mkdir()
    return tmp_path / "inbox"


@pytest.fixture
def graded(shelf, inbox, tmp_path):
    """A function that grades the inbox."""
    return lambda *options: course.grade(shelf, inbox, tmp_path / "grades", *options)
