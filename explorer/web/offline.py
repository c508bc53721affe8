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
from explorer.web.refusals import within_limits
from explorer.web.subpages import Address

# On one's own machine nothing limits the work; sizes stop where memory would run out.
_LIMITS = Limits(**{limit.name: 10_000_000 for limit in fields(Limits)} | {"work": sys.maxsize})


def _without_prefix(link: str) -> str:
    """A link from any server, which may have a path prefix, or to a file, as its page's address."""
    if not link.strip():
        raise InputError("The link is missing.", "link")
    try:
        parts = urlsplit(link)
    except ValueError as error:
        raise InputError("That is not a link.", "link") from error
    path = "/" + re.sub(r"\.\w+$", "", parts.path).strip("/")
    endings = [known for known in all_paths() if path.endswith(known)]
    # The home page is known by its name, or under a prefix by its closing slash.
    is_home = path.endswith("/index") or (parts.path.endswith("/") and "/steps/" not in path)
    own = max(endings, key=len, default="/" if is_home else path)
    return f"{own}?{parts.query}"


def render_link(link: str, suffix: str) -> bytes:
    """What a server would send for the link with that suffix; `InputError` if it would refuse."""
    with create_app(_LIMITS, public_url="").test_request_context(), within_limits(_LIMITS, "p"):
        subpage = Address.read(_without_prefix(link), "link").open(_LIMITS)
        try:
            return in_format(subpage.page, subpage.links, suffix).get_data()
        except NotFound as error:
            raise InputError(f"That page does not come as .{suffix}.", "link") from error
