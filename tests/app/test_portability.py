"""Nothing of ours that `run` loads, in either process, may need POSIX without asking first."""

import ast
import importlib.util
import os
import re
from pathlib import Path

import pytest

from tests.rigs.bridge import Plant, wait_for
from tests.rigs.web import Web, editing, hang_up

POSIX_MODULES = {"fcntl", "grp", "posix", "pty", "pwd", "readline", "resource", "syslog", "termios", "tty"}
POSIX_NAMES = re.compile(
    r"os\.(f?chown|fchmod|fdatasync|fork|get(e?[ug]id|loadavg|pgid|priority)|killpg|mkfifo|nice|openpty|"
    r"p(read|write)|posix_\w+|sched_\w+|set(e?[ug]id|pgid|priority|sid)|f?statvfs|sync|sysconf|uname|WNOHANG|"
    r"O_(CLOEXEC|DIRECTORY|NOCTTY|NOFOLLOW|NONBLOCK|SYNC))"
    r"|signal\.(SIG(ALRM|CHLD|CONT|HUP|KILL|PIPE|QUIT|STOP|USR\d|WINCH)|alarm|pause|pthread_\w+|setitimer)"
    r"|socket\.(AF_UNIX|MSG_DONTWAIT|SO_REUSEPORT|TCP_USER_TIMEOUT)|select\.(e?poll|POLL\w+)"
    r"|time\.(clock_gettime|tzset)|.*\.(add_signal_handler|add_reader|add_writer|create_unix_\w+)"
)
ASKS = re.compile(r"sys\.platform|os\.name|hasattr\(")


def unguarded(node):
    if isinstance(node, ast.If | ast.IfExp) and ASKS.search(ast.unparse(node.test)):
        return []
    if isinstance(node, ast.Try) and any("ImportError" in ast.unparse(each) for each in node.handlers):
        return []
    names = []
    if isinstance(node, ast.Import):
        names = [alias.name for alias in node.names]
    elif isinstance(node, ast.ImportFrom):
        names = [f"{node.module}.{alias.name}" for alias in node.names]
    found = [name for name in names if name.partition(".")[0] in POSIX_MODULES or POSIX_NAMES.fullmatch(name)]
    if isinstance(node, ast.Attribute) and POSIX_NAMES.fullmatch(ast.unparse(node)):
        found.append(ast.unparse(node))
    return found + [name for child in ast.iter_child_nodes(node) for name in unguarded(child)]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("import fcntl", ["fcntl"]),
        ("def f():\n from termios import error", ["termios.error"]),
        ("from os import getuid", ["os.getuid"]),
        ("loop.add_signal_handler(signal.SIGHUP)", ["loop.add_signal_handler", "signal.SIGHUP"]),
        ("if sys.platform != 'win32':\n import fcntl", []),
    ],
)
def test_the_search_finds_what_it_should(source, expected):
    assert unguarded(ast.parse(source)) == expected


def imported(log):
    return set(re.findall(r"^import time:.*\| +(\S+)$", log, re.MULTILINE))


def test_run_needs_no_posix_and_loads_the_page_only_when_asked(tmp_path):
    web = Web()
    with Plant(tmp_path) as plant, plant.bridge(env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}) as bridge:
        wait_for(plant.lines["Line1"].requests)
        assert not imported(bridge.log) & {"aiohttp", "prometheus_client", "opcua_bridge.sim"}
        with editing(plant.site) as site:
            site["web"] = {"listen": f"127.0.0.1:{web.port}"}
        hang_up(bridge)
        assert web.get("/metrics").status == 200
    # Python does not list what importlib.import_module loads.
    ours = {name for name in imported(bridge.log) if name.startswith("opcua_bridge.")} | {
        "opcua_bridge.cli.run"
    }
    assert {"opcua_bridge.bus.ports", "opcua_bridge.ua.space", "opcua_bridge.web.metrics"} <= ours
    sources = {name: Path(importlib.util.find_spec(name).origin).read_text("utf-8") for name in ours}
    assert {name: found for name, text in sources.items() if (found := unguarded(ast.parse(text)))} == {}
