"""Keeping the parts of a page that stay the same through a run: templates are most of its cost."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from explorer.web.addresses.links import ANY_STEP, Links
from explorer.web.kept_runs import run_inputs


@lru_cache(maxsize=512)
def _parts_of(run: Hashable) -> dict[Hashable, Any]:
    return {}


def steady_parts(links: Links, stepping: bool) -> Callable[..., Any]:
    """For `{% call steady("name") %}`, around what is the same at every step of a run."""
    inputs = run_inputs(links.query)
    worth_keeping = stepping and inputs is not None
    parts = _parts_of((links.root, links.path, inputs, links.query.limits)) if worth_keeping else {}

    def steady(name: Hashable, caller: Callable[[], Any], links_to_step: bool = False) -> Any:
        """A part with `links_to_step` may depend on the step through `links` alone."""
        if links_to_step and worth_keeping and "step" in links.parameters:
            return _for_step(links, parts, name, caller)
        if name not in parts:
            parts[name] = caller()
        return parts[name]

    return steady


def _for_step(
    links: Links, parts: dict[Hashable, Any], name: Hashable, caller: Callable[[], str]
) -> str:
    step = links.parameters["step"]
    if (name, ANY_STEP) not in parts:
        links.parameters["step"] = ANY_STEP
        try:
            parts[name, ANY_STEP] = str(caller())
        finally:
            links.parameters["step"] = step
    return Markup(parts[name, ANY_STEP].replace(ANY_STEP, step))
