"""/share: a page's link as a QR code, and the snippet that embeds it."""

import segno
from flask import request

from explorer.figures.scene import Path, Scene, rectangle
from explorer.web.addresses.public_address import is_loopback, origin_to_share
from explorer.web.addresses.subpages import Address
from explorer.web.inputs.query import SCREEN, Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage
from explorer.web.pages.deck import DeckPage

_QUIET_ZONE = 4


def _qr_scene(text: str) -> Scene | None:
    try:
        modules = segno.make(text, error="l", micro=False).matrix
    except segno.DataOverflowError:
        return None
    dark = [
        [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)]
        for y, row in enumerate(modules, _QUIET_ZONE)
        for x, module in enumerate(row, _QUIET_ZONE)
        if module
    ]
    side = len(modules) + 2 * _QUIET_ZONE
    shapes = [rectangle((0, 0), side, side, "paper"), Path(dark, "ink-solid", True)]
    return Scene(side, side, shapes, description="A QR code of the link.")


class SharePage(TextPage):
    rule = "/share"
    template = "pages/share.html"
    fixed_form = Form("Share")
    cacheable = False

    def __init__(self, query: Query, **route: str) -> None:
        address = Address.read(query.raw("link") or "/", "link")
        query.canonical["link"] = str(address)
        origin = origin_to_share()
        plain = address.without(*SCREEN)
        embedded = Address(address.path, {**address.arguments, "view": "embed"})
        self.link = f"{origin}{request.script_root}{plain}"
        embeds = address.illustrated or address.path == DeckPage.rule
        self.embed_link = f"{origin}{request.script_root}{embedded}" if embeds else ""
        self.file = f"{request.script_root}{plain.in_format('html')}" if embeds else ""
        self.local, self.qr = is_loopback(origin), _qr_scene(self.link)


PAGE = SharePage
