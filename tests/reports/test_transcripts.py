"""The reports say what their committed transcripts say."""

import pytest

from tests.reports.transcript import ADDRESSES, FOLDER, transcript


@pytest.mark.parametrize("name", ADDRESSES)
def test_the_transcript_is_unchanged(name):
    assert transcript(name) == (FOLDER / f"{name}.txt").read_text("utf-8")
