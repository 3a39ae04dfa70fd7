"""The words that every layer shares: roles, line settings, readings and outcomes."""
