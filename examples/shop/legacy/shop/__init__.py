"""A small shop that has been in production for years."""
