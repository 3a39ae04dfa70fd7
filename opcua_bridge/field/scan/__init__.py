"""Finds the devices on a port, tells which models they are, and writes their site file."""
