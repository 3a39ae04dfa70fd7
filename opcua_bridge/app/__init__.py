"""Puts the parts together as a running service."""
