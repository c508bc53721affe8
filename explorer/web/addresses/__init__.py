"""The explorer’s own addresses: links, the public address, and one page showing another."""
