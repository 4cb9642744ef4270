"""The exceptions that beamlib raises on purpose."""


class InputError(ValueError):
    """Input that cannot be used. The message names the argument, the cause and the fix."""

    def _render_traceback_(self) -> list[str]:
        """In a notebook, show the message alone: the library's own frames tell a student nothing."""
        return [f"InputError: {self}"]


class ArgumentError(InputError, TypeError):
    """An argument that is misnamed, missing or one too many. It is Python's own error for that as well."""
