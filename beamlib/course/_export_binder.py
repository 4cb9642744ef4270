"""Links that open a lesson in Binder, from the instructor's own repository."""

import re
from urllib.parse import quote, unquote

from beamlib.units import InputError

_REPOSITORY = re.compile(
    r"(?:(?:https?://)?(?:www\.)?github\.com/|git@github\.com:)?"
    r"(?P<owner>[\w-]+)/(?P<name>[\w.-]+?)(?:\.git)?"
    r"(?:/tree/(?P<branch>[^/\s]+)(?:/(?P<folder>[^?#]+?))?)?/?"
)


def binder_address(repository: str) -> str:
    """The address that opens a notebook in Binder once its quoted file name is added.

    >>> binder_address("OWNER/NAME")
    'https://mybinder.org/v2/gh/OWNER/NAME/HEAD?labpath=notebooks%2F'
    """
    found = _REPOSITORY.fullmatch(repository.strip())
    if not found:
        raise InputError(
            f'--binder: "{repository}" is not a repository on GitHub. Give OWNER/NAME, or the address of the '
            "lessons' folder, as in https://github.com/OWNER/NAME/tree/main/notebooks."
        )
    folder = unquote(found["folder"] or "") if found["branch"] else "notebooks"
    inside = quote(folder and f"{folder}/", safe="")
    copy = f"{found['owner']}/{found['name']}/{found['branch'] or 'HEAD'}"
    return f"https://mybinder.org/v2/gh/{copy}?labpath={inside}"
