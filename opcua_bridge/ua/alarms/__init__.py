"""Alarms as OPC UA Part 9 has them: conditions, their methods and their events."""
