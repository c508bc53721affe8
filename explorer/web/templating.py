"""Two savings in filling templates, which is most of the cost of a step."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from types import FunctionType, MethodType
from typing import Any

from jinja2.runtime import Context

from explorer.web.links import Links

_LONGEST_INPUT = 200  # characters; with it the memory holds at most a few megabytes


class QuickContext(Context):
    """Calls plain functions directly. Jinja’s look for `pass_context` costs more than most do."""

    def call(__self, __obj: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        function = __obj.__func__ if type(__obj) is MethodType else __obj
        if type(function) is not FunctionType or function.__dict__:
            return super().call(__obj, *args, **kwargs)
        kwargs.pop("_block_vars", None)
        kwargs.pop("_loop_vars", None)
        return __obj(*args, **kwargs)


@lru_cache(maxsize=512)
def _parts_of(run: Hashable) -> dict[str, str]:
    return {}


def steady_parts(links: Links, stepping: bool) -> Callable[[str, Callable[[], str]], str]:
    """For `{% call steady("name") %}`, around what is the same at every step of a run."""
    inputs = tuple(item for item in links.query.arguments.items() if item[0] != "step")
    worth_keeping = stepping and sum(len(name + text) for name, text in inputs) <= _LONGEST_INPUT
    parts = _parts_of((links.root, links.path, inputs, links.query.limits)) if worth_keeping else {}

    def steady(name: str, caller: Callable[[], str]) -> str:
        if name not in parts:
            parts[name] = caller()
        return parts[name]

    return steady
