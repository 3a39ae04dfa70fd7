"""Device profiles: YAML to a frozen model, and register words to values and back."""
