"""Runs a node-opcua script from tests/interop/node/, and returns what its `main` returned.

Node takes seconds to load node-opcua, so one script should do a whole story.
"""

import asyncio
import inspect
import json
import os
from pathlib import Path

SCRIPTS = Path(__file__).parents[1] / "interop" / "node"
MODULES = SCRIPTS / "node_modules"


async def run_node(script, folder, on_ask=None, timeout=110, **inputs):
    """`inputs` reach the script. Each `await ask(x)` there gets `on_ask(x)`, which may be async."""
    assert (MODULES / "node-opcua").is_dir(), "node-opcua is missing: run tests/interop/install-node.sh"
    folder.mkdir(parents=True, exist_ok=True)
    log = folder / f"{Path(script).stem}.log"
    with log.open("wb") as errors:
        process = await asyncio.create_subprocess_exec(
            "node",
            SCRIPTS / script,
            json.dumps({"folder": folder, **inputs}, default=str),
            stdin=asyncio.subprocess.PIPE,
            stdout=asyncio.subprocess.PIPE,
            stderr=errors,
            env=os.environ | {"XDG_CONFIG_HOME": str(folder)},  # or node-opcua writes into the home folder
            limit=2**26,
        )
    try:
        async with asyncio.timeout(timeout):
            return await _converse(process, on_ask)
    except (TimeoutError, EOFError) as error:
        raise AssertionError(f"{script} gave no result ({error!r}):\n{log.read_text()[-5000:]}") from None
    finally:
        if process.returncode is None:
            process.kill()
        await process.wait()


async def _converse(process, on_ask):
    async for line in process.stdout:
        message = json.loads(line)
        if "result" in message:
            await process.wait()
            return message["result"]
        answer = on_ask(message["ask"])
        process.stdin.write(
            json.dumps(await answer if inspect.isawaitable(answer) else answer).encode() + b"\n"
        )
    raise EOFError
