"""The site file, checked against its profiles."""
