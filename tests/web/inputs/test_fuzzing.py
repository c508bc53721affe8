import random
from collections import Counter

import pytest

from explorer.web import Limits, create_app
from tests.fuzzing import address


@pytest.mark.parametrize("seed", range(4))
def test_no_address_breaks_the_server(seed):
    app = create_app(Limits(work=400_000, cache_bytes=0))
    app.testing = True
    rng, statuses = random.Random(seed), Counter()
    for _ in range(320):
        link = address(rng)
        response = app.test_client().get(link)
        statuses[response.status_code] += 1
        if response.mimetype != "application/json":
            assert b"<script>alert" not in response.data, link
        elif response.status_code == 400:
            assert response.json["error"], link
    assert set(statuses) <= {200, 302, 400, 404}
    assert min(statuses[200], statuses[400]) > 40
