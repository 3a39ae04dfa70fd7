"""Runs the buses: polls, device health and write sequences. Knows no OPC UA."""
