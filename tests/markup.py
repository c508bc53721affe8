"""Reading served HTML in tests."""

import re
from html import unescape
from html.parser import HTMLParser


class Document(HTMLParser):
    """A page's elements as (tag, attributes), and its visible text."""

    def __init__(self, response):
        super().__init__()
        self.elements, self._pieces = [], []
        self.feed(response.text)
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        self._pieces.append(data)

    def all(self, tag):
        return [attributes for name, attributes in self.elements if name == tag]

    def by_id(self, wanted):
        (found,) = [attributes for _, attributes in self.elements if attributes.get("id") == wanted]
        return found

    @property
    def links(self):
        return [anchor["href"] for anchor in self.all("a") if "href" in anchor]


def text_of(html, attribute=""):
    """The text of some HTML, or of its first paragraph that has this attribute."""
    if attribute:
        html = re.search(f"<p [^>]*{attribute}[^>]*>(.*?)</p>", html, re.DOTALL)[1]
    return " ".join(unescape(re.sub("<[^>]*>", "", html)).split())
