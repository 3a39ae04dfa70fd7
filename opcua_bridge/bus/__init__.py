"""Ports, and one exchange on the wire."""
