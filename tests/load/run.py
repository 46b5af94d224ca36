#!/usr/bin/env python3
"""A bounded load run through nginx: small solves, uploads and jobs, with one replica killed in the middle.

Fails if an accepted job is lost or wrong, an answer is wrong, or the surviving replica's memory keeps growing.
Needs Linux, nginx, PostgreSQL and a built service.
"""

import argparse
import http.client
import json
import statistics
import sys
import time
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import topology

MAX_REQUESTS_PER_CLIENT = 200_000
MAX_GROWTH = 1.15
DRAIN_SECONDS = 120

EXAMPLES = topology.ROOT / "openapi/examples"
JSON = {"Content-Type": "application/json"}
SOLVE = ("POST", "/v1/repair-policy/solve", (EXAMPLES / "repair-policy-solve.json").read_bytes(), JSON)
JOB = (EXAMPLES / "impulse-control-solve.json").read_bytes()
LONG_JOB = json.dumps(json.loads(JOB) | {"grid": {"timeSteps": 6000, "levelSteps": 6000}}).encode()
UPLOAD = (
    "POST",
    "/v1/hazard-models/fit-file",
    b'--edge\r\nContent-Disposition: form-data; name="files"; filename="sample.csv"\r\n\r\n'
    + (topology.ROOT / "samples/bridge-inspections.csv").read_bytes()
    + b"\r\n--edge--\r\n",
    {"Content-Type": "multipart/form-data; boundary=edge"},
)


class Load:
    def __init__(self, site: topology.Topology) -> None:
        self.site = site
        self.answers: dict[str, list[tuple[int, float]]] = defaultdict(list)
        self.jobs: list[tuple[str, bytes]] = []
        self.faults: list[str] = []

    def call(self, kind: str, method: str, path: str, body: bytes | None = None, headers: dict | None = None) -> tuple[int, bytes]:
        """One request, sent again as a client should while it is shed or its replica dies."""
        for _ in range(60):
            start = time.monotonic()
            connection = http.client.HTTPConnection("127.0.0.1", self.site.port, timeout=60)
            connection.request(method, path, body, (headers or {}) | {"X-Api-Key": self.site.key})
            answer = connection.getresponse()
            try:
                status, text = answer.status, answer.read()
            except http.client.IncompleteRead:
                status, text = 503, b""
            connection.close()
            self.answers[kind].append((status, time.monotonic() - start))
            if status not in (429, 503):
                break
            time.sleep(float(answer.getheader("Retry-After", "1")))
        return status, text

    def expect(self, kind: str, request: tuple, wanted: bytes) -> None:
        status, text = self.call(kind, *request)
        if (status, text) != (200, wanted):
            self.faults.append(f"{kind} answered {status}: {text[:200]!r}")

    def submit(self, request: bytes) -> None:
        headers = JSON | {"Prefer": "respond-async", "Idempotency-Key": uuid.uuid4().hex}
        status, text = self.call("job submits", "POST", "/v1/impulse-control/solve", request, headers)
        if status == 202:
            self.jobs.append((json.loads(text)["links"]["self"], request))
        else:
            self.faults.append(f"a submit answered {status}: {text[:200]!r}")

    def collect(self) -> Iterator[tuple[bytes, int, bytes | None]]:
        """Each accepted job's request, its attempts, and its result if it has one."""
        deadline = time.monotonic() + DRAIN_SECONDS
        while self.jobs:
            link, request = self.jobs.pop(0)
            while (job := json.loads(self.call("polls", "GET", link)[1]))["status"] in ("queued", "running") and time.monotonic() < deadline:
                time.sleep(0.25)
            status, result = self.call("polls", "GET", f"{link}/result")
            yield request, job.get("attempts", 0), result if status == 200 else None


def repeat(action: Callable[[], None], pause: float, until: float) -> None:
    for _ in range(MAX_REQUESTS_PER_CLIENT):
        if time.monotonic() > until:
            return
        action()
        time.sleep(pause)


def run(site: topology.Topology, seconds: int) -> list[str]:
    load = Load(site)
    (solve_status, solved), (fit_status, fitted) = (load.call("first calls", *request) for request in (SOLVE, UPLOAD))
    load.submit(JOB)
    load.submit(LONG_JOB)
    wanted = {request: result for request, _, result in load.collect() if result}
    if (solve_status, fit_status, len(wanted)) != (200, 200, 2):
        return ["a request failed before any load", *load.faults]
    load.answers.clear()

    clients = [(lambda: load.expect("small solves", SOLVE, solved), 0.0)] * 4 + [
        (lambda: load.expect("uploads", UPLOAD, fitted), 0.25),
        (lambda: load.submit(JOB), 0.5),
        (lambda: load.expect("health checks", ("GET", "/health/live"), b"Healthy"), 0.1),
    ]
    victim, survivor = site.replicas
    memory = []
    with ThreadPoolExecutor(len(clients)) as pool:
        running = [pool.submit(repeat, action, pause, time.monotonic() + seconds) for action, pause in clients]
        for second in range(seconds):
            if second == seconds // 2:
                # A burst first, so that the replica dies with jobs in hand.
                for _ in range(8):
                    load.submit(LONG_JOB)
                time.sleep(0.5)
                victim.kill()
            time.sleep(1)
            memory.append(topology.resident_megabytes(survivor))
        for client in running:
            client.result()
    outcomes = [(result == wanted[request], attempts) for request, attempts, result in load.collect()]
    lost = sum(not right for right, _ in outcomes)

    print("| Requests | Count | Shed or cut off, then sent again | Median (ms) | 99th percentile (ms) |\n|---|---|---|---|---|")
    for kind in ("small solves", "uploads", "job submits", "health checks"):
        times = sorted(1000 * taken for _, taken in load.answers[kind])
        again = sum(status in (429, 503) for status, _ in load.answers[kind])
        print(f"| {kind} | {len(times)} | {again} | {statistics.median(times):.1f} | {times[int(0.99 * len(times))]:.1f} |")
    eighths = [statistics.median(memory[part * seconds // 8 : (part + 1) * seconds // 8]) for part in range(8)]
    print(f"\nJobs: {len(outcomes)} accepted, {lost} lost or wrong, {sum(attempts > 1 for _, attempts in outcomes)} run again after the kill")
    print(f"Survivor's resident memory by eighth of the run (MB): {' '.join(f'{size:.0f}' for size in eighths)}; peak {max(memory):.0f}")

    # Its load doubles at the kill, so growth is judged from an eighth of the run after that.
    if eighths[7] > MAX_GROWTH * eighths[5]:
        load.faults.append("the survivor's memory is still growing")
    if lost:
        load.faults.append("an accepted job was lost or wrong")
    return load.faults


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=240, help="16 to 1800 (default 240)")
    parser.add_argument("--program", type=Path, default=topology.ROOT / "src/InfraMaint.Api/bin/Release/net10.0/InfraMaint.Api.dll")
    options = parser.parse_args()
    if not 16 <= options.seconds <= 1800:
        parser.error("--seconds must be from 16 to 1800")
    if not options.program.exists():
        parser.error(f"{options.program} is missing. Run: dotnet build src/InfraMaint.Api -c Release")
    with topology.start(options.program) as site:
        faults = run(site, options.seconds)
    sys.exit("\n".join(faults[:20]) or None)


if __name__ == "__main__":
    main()
