"""What happens when a program that tests need is missing. Nothing here installs anything."""

from types import SimpleNamespace

import pytest

from tests import system_tools


@pytest.fixture
def commands(monkeypatch):
    """Those that would be run, for someone who is not root and has only apt-get and sudo."""
    run = []
    monkeypatch.setattr("shutil.which", lambda name: name if name in ("apt-get", "sudo") else None)
    monkeypatch.setattr("os.geteuid", lambda: 1000, raising=False)
    monkeypatch.setattr(
        "subprocess.run", lambda command: run.append(command) or SimpleNamespace(returncode=0)
    )
    for name in ("CI", "USE_SUDO"):
        monkeypatch.delenv(name, raising=False)
    return run


@pytest.mark.parametrize(
    ("has_terminal", "answer", "installs"),
    [(True, "y", True), (True, "", False), (True, "no", False), (False, "y", False)],
)
def test_sudo_is_used_only_after_a_yes(commands, monkeypatch, has_terminal, answer, installs):
    monkeypatch.setattr("sys.stdin", SimpleNamespace(isatty=lambda: has_terminal))
    monkeypatch.setattr("builtins.input", lambda _: answer)
    why = system_tools.apt_install(["nginx"])
    assert [each[0] for each in commands] == (["sudo", "sudo"] if installs else [])
    assert why is None if installs else "sudo was not allowed" in why


def test_consent_can_be_given_in_advance(commands, monkeypatch):
    monkeypatch.setenv("USE_SUDO", "yes")
    assert system_tools.apt_install(["nginx"]) is None
    assert commands[-1][-1] == "nginx"


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip), ("true", pytest.fail)])
def test_a_missing_tool_skips_a_test_and_in_ci_fails_it(commands, monkeypatch, ci, outcome):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr(system_tools, "in_quick_test", False)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception)) as stopped:
        system_tools.require("nginx")
    assert stopped.type is outcome.Exception
    assert "needs nginx, but that is not installed" in str(stopped.value)


@pytest.mark.parametrize(("ci", "status", "fate"), [("", 0, "be SKIPPED"), ("true", 1, "fail")])
def test_setting_up_says_what_is_missing_and_why(commands, monkeypatch, capsys, ci, status, fate):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr("shutil.which", lambda _: None)
    monkeypatch.setattr(system_tools, "missing_tools", lambda: ["TeX"])
    assert system_tools.install() == status
    said = f"TeX is missing: this system has no apt-get. Its tests will {fate}.\n"
    assert (capsys.readouterr().out, commands) == (said, [])


def test_a_quick_test_cannot_need_a_tool():
    with pytest.raises(AssertionError, match="must be marked slow"):
        system_tools.require("TeX")
