"""A page in another format: JSON, CSV, figures and self-contained files."""
