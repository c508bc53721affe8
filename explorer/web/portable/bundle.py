"""The styles, fonts and scripts that a file carries inside it."""

import re
from base64 import b64encode
from hashlib import sha256

from explorer.web.html.assets import Assets

_LIGHTING, _LIT = "js/35-lighting.js", {"data-node", "data-edges"}
_SCRIPTS = (
    "js/00-explorer.js",
    "portable/file.js",
    "js/01-waiting.js",
    "js/02-address.js",
    "js/03-visit.js",
    "js/10-links.js",
    "js/20-keys.js",
    "js/20-panel.js",
    "js/20-stepper.js",
    _LIGHTING,
    "js/40-layout.js",
    "js/41-stage.js",
    "js/42-zoom.js",
)
_COMMENT_LINES = re.compile(r"^\s*(//[^\n]*|/\*(?:(?!\*/).)*\*/)\s*?$", re.MULTILINE | re.DOTALL)
_RULE = re.compile(r"(?<=[{}])([^{}@]+)\{[^{}]*\}")
_INNERMOST_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_SPACE_IN_A_RULE = re.compile(r"\s*([{};])\s*")
# Browsers embolden by themselves, and the Greek letters are nearly all italic.
_SPARED_FONT = re.compile(r"@font-face \{[^}]*(greek-400-normal|latin-600)[^}]*\}")


def _lean(source: str) -> str:
    """Without indentation and whole-line comments."""
    lines = (line.strip() for line in _COMMENT_LINES.sub("", source).splitlines())
    return "\n".join(filter(None, lines))


def _may_match(selectors: str, words: set[str]) -> bool:
    """False if each selector asks for a class or an id that is not among the words."""
    count = 1
    while count:  # what :not() and :is() name need not be there
        selectors, count = _INNERMOST_BRACKETS.subn("", selectors)
    return any(words.issuperset(re.findall(r"[.#]([\w-]+)", each)) for each in selectors.split(","))


def _allowed(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"


class Bundle:
    """What the HTML in `content` needs."""

    def __init__(self, assets: Assets, content: str) -> None:
        words = set(re.findall(r"[\w-]+", content))
        scripts = [name for name in _SCRIPTS if name != _LIGHTING or words & _LIT]

        def text(name: str) -> str:
            return assets.files[name].decode().replace("\r\n", "\n")

        def inline(kind: str, name: str) -> str:
            return f"data:{kind};base64,{b64encode(assets.files[name]).decode()}"

        script = _lean("\n".join(map(text, scripts)))
        words.update(re.findall(r"[\w-]+", script))
        style = _SPARED_FONT.sub("", _lean(text("explorer.css") + text("portable/file.css")))
        style = _SPACE_IN_A_RULE.sub(r"\1", style)
        style = _RULE.sub(lambda rule: rule[0] if _may_match(rule[1], words) else "", style)
        self.style = re.sub(r"vendor/[^\"]+\.woff2", lambda at: inline("font/woff2", at[0]), style)
        self.scripts = [text("vendor/htmx/htmx.min.js"), script]
        self.icon = inline("image/svg+xml", "icon.svg")
        self.licences = {
            "htmx": text("vendor/htmx/LICENSE"),
            "STIX Two Text": text("vendor/stix-two-text/LICENSE"),
        }
        self.policy = (
            f"default-src 'none'; script-src {' '.join(map(_allowed, self.scripts))}; "
            f"style-src {_allowed(self.style)}; font-src data:; img-src data:; "
            "form-action 'none'; base-uri 'none'"
        )
        """The Content-Security-Policy, under which the file can ask the network for nothing."""
