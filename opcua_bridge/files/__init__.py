"""Users' files as they save them: encodings, YAML with line numbers, and faults that name their place."""
