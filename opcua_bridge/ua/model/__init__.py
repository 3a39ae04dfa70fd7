"""What the bridge's address space looks like: trees of nodes that are both served and exported."""
