"""The HTTP server, worker processes, response cache, limits on heavy requests, and headers."""
