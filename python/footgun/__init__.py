"""Starts Footgun, which runs on Node. The interface is the command line."""
