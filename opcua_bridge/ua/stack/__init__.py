"""Repairs to asyncua, one concern a file. The only user of its private parts."""
