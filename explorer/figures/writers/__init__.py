"""Scenes as SVG, PNG, PDF and TikZ. Start at `export`; a scene never imports a writer."""
