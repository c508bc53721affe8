"""The Flask application: address → typed query → core → figures → template."""

from explorer.web.app import create_app
from explorer.web.limits import Limits

__all__ = ["Limits", "create_app"]
