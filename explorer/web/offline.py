"""A page's files and facts without a server, for the command line."""

import re
import sys
from dataclasses import fields
from urllib.parse import urlsplit

from werkzeug.exceptions import NotFound

from explorer.notation.errors import InputError
from explorer.web.app import create_app
from explorer.web.formats import in_format
from explorer.web.limits import Limits
from explorer.web.pages import all_paths
from explorer.web.quoting import Address
from explorer.web.refusals import within_limits

# On one's own machine only memory limits a partition, and nothing limits the work.
_LIMITS = Limits(**{limit.name: 10_000_000 for limit in fields(Limits)} | {"work": sys.maxsize})


def _without_prefix(link: str) -> str:
    """A link from any server, which may have a path prefix, or to a file, as its page's address."""
    try:
        parts = urlsplit(link)
    except ValueError as error:
        raise InputError("That is not a link.", "link") from error
    path = "/" + re.sub(r"\.\w+$", "", parts.path).lstrip("/")
    own = max((known for known in all_paths() if path.endswith(known)), key=len, default=path)
    return f"{own}?{parts.query}"


def render_link(link: str, suffix: str) -> bytes:
    """What a server would send for the link with that suffix; `InputError` if it would refuse."""
    with create_app(_LIMITS, public_url="").test_request_context(), within_limits(_LIMITS, "p"):
        quoted = Address.read(_without_prefix(link), "link").open(_LIMITS)
        try:
            return in_format(quoted.page, quoted.links, suffix).get_data()
        except NotFound as error:
            raise InputError(f"That page does not come as .{suffix}.", "link") from error
