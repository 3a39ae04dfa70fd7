"""Subscriptions and monitored items (Part 4, 5.12 and 5.13). `service.Subscriptions` is the way in."""
