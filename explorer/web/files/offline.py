"""A page's files and facts without a server, for the command line."""

import os
import sys
from dataclasses import fields
from urllib.parse import urlsplit

from werkzeug.exceptions import NotFound

from explorer.notation.errors import InputError
from explorer.web.addresses.public_address import is_public
from explorer.web.addresses.subpages import Address
from explorer.web.app import create_app
from explorer.web.files.formats import in_format
from explorer.web.inputs.limits import Limits
from explorer.web.inputs.refusals import within_limits

# On one's own machine nothing limits the work; sizes stop where memory would run out.
_LIMITS = Limits(**{limit.name: 10_000_000 for limit in fields(Limits)} | {"work": sys.maxsize})


def _public_url(link: str, address: Address) -> str:
    """The installation that a link is to, if others can reach it: a file links back there."""
    if not link.startswith(("http://", "https://")) or not is_public(link):
        return ""
    parts = urlsplit(link)
    prefix = parts.path.rpartition(address.path)[0]
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{prefix}"


def render_link(link: str, suffix: str) -> bytes:
    """What a server would send for the link with that suffix; `InputError` if it would refuse."""
    if not link.strip():
        raise InputError("The link is missing.", "link")
    address = Address.read(link, "link")
    public_url = _public_url(link.strip(), address) or os.environ.get("MULLINEUX_PUBLIC_URL", "")
    prefix = {"SCRIPT_NAME": urlsplit(public_url).path.rstrip("/")}
    context = create_app(_LIMITS, public_url).test_request_context(environ_overrides=prefix)
    with context, within_limits(_LIMITS, "p"):
        subpage = address.open(_LIMITS)
        try:
            return in_format(subpage.page, subpage.links, suffix).get_data()
        except NotFound as error:
            raise InputError(f"That page does not come as .{suffix}.", "link") from error
