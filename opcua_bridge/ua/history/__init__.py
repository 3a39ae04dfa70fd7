"""Historical access (OPC UA Part 11)."""
