"""The status page and the monitoring endpoints."""
