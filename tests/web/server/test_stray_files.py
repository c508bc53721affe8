"""What a file manager or an editor leaves among the static files and templates changes nothing."""

from shutil import copytree

import pytest

from explorer.web import Limits, create_app
from explorer.web.html.assets import Assets, resource_folder
from explorer.web.server.dispatch import _make_handler

JUNK = b"\0\5\x16\7\xff"


@pytest.fixture
def static(tmp_path, monkeypatch):
    copy = copytree(resource_folder("static"), tmp_path / "static")
    monkeypatch.setattr("explorer.web.html.assets.resource_folder", lambda _: copy)
    return copy


@pytest.mark.parametrize(
    "name", [".DS_Store", "._x.{}", "x.{}~", "#x.{}#", "x.{}.orig", "Thumbs.db", ".old/x.{}"]
)
def test_a_stray_file_is_not_served(static, name):
    before = Assets().fingerprint
    for kind in ("css", "js"):
        stray = static / kind / name.format(kind)
        stray.parent.mkdir(exist_ok=True)
        stray.write_bytes(JUNK)
    assert Assets().fingerprint == before


@pytest.mark.parametrize("kind", ["css", "js"])
def test_only_files_of_its_own_kind_join_a_bundle(static, kind):
    (static / kind / "notes.txt").write_bytes(JUNK)
    assert JUNK not in Assets().files[f"explorer.{kind}"]


def test_a_worker_starts_despite_stray_templates(tmp_path, monkeypatch):
    for name in (".DS_Store", "._base.html", "base.html~"):
        (tmp_path / name).write_bytes(JUNK)
    monkeypatch.setattr("explorer.web.app.resource_folder", lambda _: tmp_path)
    assert _make_handler(create_app, Limits(heavy_requests=0))
