"""The Flask application: address → typed query → core → figures → template."""

from typing import TYPE_CHECKING

from explorer._former_names import former_modules
from explorer.web.app import create_app
from explorer.web.inputs.limits import Limits

__all__ = ["Limits", "create_app"]

if not TYPE_CHECKING:  # or a type checker would allow any name
    __getattr__ = former_modules(__name__)
