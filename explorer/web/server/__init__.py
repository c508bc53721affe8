"""What only an operator meets: the HTTP loop, processes, the cache, rationing and headers."""
