"""Slow and broken servers, imitated in the browser so that no test depends on speed."""

import re

NETWORK_ERRORS = ["Failed to load resource"]
FAILURES = {
    "no answer": lambda route: route.abort(),
    "proxy error": lambda route: route.fulfill(
        status=502, content_type="text/html", body="<h1>Bad Gateway</h1>"
    ),
    "proxy login": lambda route: route.fulfill(content_type="text/html", body="<h1>Log in</h1>"),
}


def until(page, condition):
    for _ in range(500):
        if condition():
            return
        page.wait_for_timeout(20)
    raise AssertionError("it never happened")


class Held:
    """Keeps the requests that match a pattern unanswered."""

    def __init__(self, page, pattern):
        self.page, self.routes, self.holding = page, [], True
        page.route(re.compile(pattern), lambda route: self._take(route))

    def _take(self, route):
        if self.holding:
            self.routes.append(route)
        else:
            route.continue_()

    def wait(self, count=1):
        until(self.page, lambda: len(self.routes) >= count)

    def release(self):
        self.wait()
        self.holding = False
        for route in self.routes:
            route.continue_()

    def expect_aborted(self):
        until(self.page, lambda: self.routes and self.routes[0].request.failure)
