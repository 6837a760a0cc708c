"""The process in which dbt runs. It parses the project once, and then builds on request.

Requests and replies are lines of JSON. The first request names the project and the folder to work
in. The process ends the moment that its input does, so dbt never outlives the build.
"""

import json
import os
import queue
import signal
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any, TextIO

from censal.running.gc_tuning import collect_seldom

_QUIET = ("--log-level", "error", "--log-level-file", "none", "--no-use-colors")
_BUILD = ("build", "--no-write-json")


def _listen(requests: queue.SimpleQueue[dict[str, Any]], pipe: TextIO) -> None:
    for line in pipe:
        requests.put(json.loads(line))
    os._exit(0)


def _reply(**message: object) -> None:
    sys.stdout.write(f"\n{json.dumps(message)}\n")
    sys.stdout.flush()


def _report_progress(event: Any) -> None:
    if event.info.name == "LogStartLine":
        _reply(progress=[event.data.index, event.data.total, event.data.node_info.node_path])


def _describe(result: Any) -> dict[str, Any]:
    node, status = result.node, str(result.status)
    has_wrong_rows = status == "fail" and node.resource_type == "test"
    message = f"{result.failures} rows break it." if has_wrong_rows else result.message or ""
    reads_settings = "seed.censal.settings" in node.depends_on_nodes
    return {
        "name": node.name,
        "kind": str(node.resource_type),
        "status": status,
        "seconds": result.execution_time,
        "message": message,
        "settings_query": getattr(node, "compiled_code", None) if reads_settings else None,
        "package": node.package_name,
        "path": node.original_file_path,
    }


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
    # On Windows, a thread that waits on standard input itself stalls the loading of libraries.
    pipe = os.fdopen(os.dup(0), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_listen, args=(requests, pipe), daemon=True).start()
    collect_seldom()

    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    first = requests.get()
    work, project = Path(first["folder"]), Path(first["project"])
    os.chdir(work)
    tempfile.tempdir = str(work)
    flags = [*_QUIET, "--project-dir", str(project), "--profiles-dir", str(project / "profiles")]
    flags += ["--target-path", str(work / "target"), "--log-path", str(work / "logs")]
    parsed = dbtRunner().invoke(["parse", *flags])
    if not parsed.success:
        _reply(unparsed=str(parsed.exception))
        sys.exit(1)
    manifest: Any = parsed.result
    runner = dbtRunner(manifest, callbacks=[_report_progress])
    latest: dict[str, Any] = {}
    while True:
        request = requests.get()
        if "selection" not in request:
            _reply(results=[])
            continue
        os.environ.update(request["environment"])
        run: Any = runner.invoke([*_BUILD, *request["selection"], *flags])
        if run.exception:
            if "Found a cycle" in str(run.exception):  # dbt looks for these only as it builds.
                _reply(unparsed=str(run.exception))
            sys.exit(1)
        # dbt would hold the database, and its lock, until the process ends.
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        described = [_describe(result) for result in run.result]
        # One build makes several requests. Its record has the latest result of every node.
        latest |= {result.node.unique_id: result for result in run.result}
        run.result.results = list(latest.values())
        run.result.write("target/run_results.json")
        _reply(results=described)


if __name__ == "__main__":
    main()
