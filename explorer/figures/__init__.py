"""Mathematical objects laid out as scenes of shapes, and one writer for each format."""
