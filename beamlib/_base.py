"""What every result shares: it cannot be changed, and it knows how to show itself."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.show.working import Steps


class Frozen:
    """An object that never changes, so that nothing computed from it can go stale."""

    def _set(self, **fields: object) -> None:
        self.__dict__.update(fields)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A {type(self).__name__} cannot be changed. Make a new one with that {name}.")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)


class Shown(Frozen):
    """A result with a picture and working. `show` is imported late, to keep `import beamlib` light."""

    def plot(self, *args: Any, **options: Any) -> Figure:
        """The picture, as a matplotlib Figure."""
        from beamlib.show.figures import plot

        return plot(self, *args, **options)

    def steps(self, *args: Any, **options: Any) -> Steps:
        """The working, laid out as it would be on paper."""
        from beamlib.show.working import working

        return working(self, *args, **options)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        from beamlib.show.figures import has_picture

        shown: Any = self.plot() if has_picture(self) else self.steps()
        return shown._repr_mimebundle_()
