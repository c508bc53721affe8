import pytest

from explorer.web import Limits, create_app


@pytest.fixture(scope="session")
def app():
    app = create_app(Limits(cache_bytes=0), public_url="")
    app.testing = True
    return app


@pytest.fixture
def client(app):
    return app.test_client()
