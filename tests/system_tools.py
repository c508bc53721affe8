"""Finding the programs that tests drive. Run as a module, it installs the missing ones.

A test whose program is missing is skipped, and says so. If the variable CI is set, it fails.
"""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

# Each tool's Debian packages, and the names of its program.
TOOLS = {
    "Chromium": (
        ("chromium", "fonts-dejavu-core"),
        ("chromium", "chromium-browser", "google-chrome", "chrome"),
    ),
    "TeX": (
        ("texlive-latex-recommended", "texlive-pictures", "texlive-latex-extra"),
        ("pdflatex",),
    ),
    "nginx": (("nginx",), ("nginx", "/usr/sbin/nginx")),
    "Firefox": (("firefox-esr",), ("firefox-esr", "firefox")),
    "Node.js": (("nodejs",), ("node",)),
    "npm": (("npm",), ("npm",)),
}
_TEX_FILES = ["standalone.cls", "beamer.cls", "tikz.sty", "amssymb.sty"]

in_quick_test = False
"""conftest.py sets it, so that no test of `make check` can come to need a tool."""


@cache
def _has_tex_files():
    command = ["kpsewhich", *_TEX_FILES]
    return shutil.which("kpsewhich") and not subprocess.run(command, capture_output=True).returncode


def find(tool):
    """The path of its program, or None."""
    path = next(filter(None, map(shutil.which, TOOLS[tool][1])), None)
    return path if tool != "TeX" or _has_tex_files() else None


def find_chromium():
    """The CHROMIUM setting, a Chromium on PATH, or None for Playwright's own."""
    return os.environ.get("CHROMIUM") or find("Chromium")


def has_chromium(playwright):
    return find_chromium() or Path(playwright.chromium.executable_path).exists()


def unavailable(tool, why):
    """End the test that needs this tool."""
    stop = pytest.fail if os.environ.get("CI") else pytest.skip
    stop(f"This needs {tool}, but {why}.")


def require(tool):
    """The path of its program."""
    assert not in_quick_test, f"A test that needs {tool} must be marked slow."
    packages = ", ".join(TOOLS[tool][0])
    return find(tool) or unavailable(tool, f"that is not installed (on Debian: {packages})")


def _may_use_sudo(packages):
    if os.environ.get("USE_SUDO") == "yes":
        return True
    question = f"Install {' '.join(packages)} with sudo apt-get? [y/N] "
    return sys.stdin.isatty() and input(question).strip().lower() in ("y", "yes")


def apt_install(packages):
    """Why the packages could not be installed, or None if they were."""
    if not shutil.which("apt-get"):
        return "this system has no apt-get"
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if sudo and not shutil.which("sudo"):
        return "installing needs root, and there is no sudo"
    if sudo and not _may_use_sudo(packages):
        return "sudo was not allowed (USE_SUDO=yes allows it without asking)"
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    commands = [[*apt, "update"], [*apt, "install", "-y", "--no-install-recommends", *packages]]
    return "apt-get failed" if any(subprocess.run(each).returncode for each in commands) else None


def missing_tools():
    _has_tex_files.cache_clear()
    with sync_playwright() as playwright:
        own = {"Chromium"} if has_chromium(playwright) else set()
    return [tool for tool in TOOLS if tool not in own and not find(tool)]


def install():
    """The exit status, which is 1 only in CI."""
    if not (missing := missing_tools()):
        return 0
    why = apt_install([package for tool in missing for package in TOOLS[tool][0]])
    if "Chromium" in missing_tools():  # Playwright's own needs no root
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"])
    missing, is_ci = missing_tools(), bool(os.environ.get("CI"))
    for tool in missing:
        fate = "fail" if is_ci else "be SKIPPED"
        print(f"{tool} is missing: {why or 'its package lacks it'}. Its tests will {fate}.")
    return 1 if missing and is_ci else 0


if __name__ == "__main__":
    sys.exit(install())
