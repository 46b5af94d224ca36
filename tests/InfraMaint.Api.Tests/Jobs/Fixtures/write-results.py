#!/usr/bin/env python3
"""Writes a store with a finished job of every operation: write-results.py PROGRAM.dll FILE.db.gz

PROGRAM.dll is a released build. The requests are the OpenAPI examples, and the uploaded rows are simulated.
Run it with the last release before a change to any result's fields, and keep the earlier files.
"""
import gzip
import json
import re
import sqlite3
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parents[4]
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))
ROWS = 400


def request_for(path: str, takes_files: bool) -> tuple[str, str]:
    example = (ROOT / f"openapi/examples/{path.removeprefix('/v1/').replace('/', '-')}.json").read_text()
    if not takes_files:
        return example, "application/json"
    table = "".join((ROOT / "samples/bridge-inspections.csv").read_text().splitlines(keepends=True)[:ROWS])
    parts = [(f'name="{name}"', value if isinstance(value, str) else json.dumps(value)) for name, value in json.loads(example).items()]
    parts.append(('name="files"; filename="点検.csv"', table))
    body = "".join(f"--edge\r\nContent-Disposition: form-data; {names}\r\n\r\n{value}\r\n" for names, value in parts)
    return f"{body}--edge--\r\n", "multipart/form-data; boundary=edge"


def fill(url: str) -> None:
    paths = json.loads(next((ROOT / "openapi").glob("*.json")).read_text())["paths"]
    for path, item in paths.items():
        if "requestBody" not in item.get("post", {}) or "202" not in item["post"]["responses"]:
            continue
        body, kind = request_for(path, "multipart/form-data" in item["post"]["requestBody"]["content"])
        job = json.load(OPENER.open(urllib.request.Request(url + path, body.encode(), {"Content-Type": kind, "Prefer": "respond-async"})))
        while job["status"] in ("queued", "running"):
            time.sleep(0.05)
            job = json.load(OPENER.open(url + job["links"]["self"]))
        if job["status"] != "succeeded":
            sys.exit(f"{path}: {job['error']}")


def main(program: str, target: str) -> None:
    with tempfile.TemporaryDirectory() as work:
        with subprocess.Popen(["dotnet", program, "--urls=http://127.0.0.1:0", f"--Storage:Directory={work}"], stdout=subprocess.PIPE, text=True) as service:
            try:
                fill(next(found[0] for line in service.stdout if (found := re.search(r"http://127\.0\.0\.1:[1-9]\d*", line))))
            finally:
                service.kill()
        store = sqlite3.connect(Path(work, "jobs.db"), isolation_level=None)
        store.execute("UPDATE jobs SET expires_at = 32503680000000000")
        store.execute("VACUUM")
        store.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        store.close()
        Path(target).write_bytes(gzip.compress(Path(work, "jobs.db").read_bytes(), mtime=0))


if __name__ == "__main__":
    main(*sys.argv[1:])
