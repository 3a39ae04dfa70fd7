def points(result):
    """Each line of the profile's table, with single spaces: {path: keys}."""
    rows = [line for line in result.profile.split("\n") if line.startswith("  ")]
    return {path.strip(): " ".join(keys[:-1].split()) for path, _, keys in map(_split, rows)}


def _split(line):
    path, brace, keys = line.partition("{")
    return path.strip().removesuffix(":"), brace, keys


def left_out(result):
    return {fault.line: fault.cause for fault in result.unused}
