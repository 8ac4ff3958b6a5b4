"""How quickly the server answers a check, alone and during a long solve.

python benchmarks/web_speed.py
"""

import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median

import httpx
from truss_grid import AREA, MODULUS, square_grid

from normcheck.folders import example_file

CELLS = 112
DESIGN = (example_file("ke-01-56-warehouse.yaml")).read_bytes()


def large_model() -> bytes:
    grid = square_grid(CELLS)
    held = ("".join(axis for axis, fixed in zip("xyz", row, strict=True) if fixed) for row in grid.fixed)
    model = {
        "kind": "truss",
        "nodes": grid.nodes.tolist(),
        "bars": [{"nodes": ends, "area": AREA, "modulus": MODULUS} for ends in grid.bars.tolist()],
        "supports": [{"node": node, "fixed": axes} for node, axes in enumerate(held) if axes],
        "loads": [{"node": node, "force": force} for node, force in enumerate(grid.forces.tolist())],
    }
    return json.dumps(model).encode()


def seconds(client: httpx.Client, route: str, content: bytes) -> float:
    start = time.perf_counter()
    client.post(f"/api/v1/{route}", content=content).raise_for_status()
    return time.perf_counter() - start


def summary(times: list[float]) -> str:
    return f"{len(times)} checks, median {median(times) * 1000:.0f} ms, longest {max(times) * 1000:.0f} ms"


def measure(client: httpx.Client) -> None:
    seconds(client, "check", DESIGN)
    print("alone:", summary([seconds(client, "check", DESIGN) for _ in range(50)]))
    with ThreadPoolExecutor(1) as pool:
        solve, times = pool.submit(seconds, client, "solve", large_model()), []
        while not solve.done():
            times.append(seconds(client, "check", DESIGN))
    print(f"during a solve of {8 * CELLS**2} bars that took {solve.result():.1f} s:", summary(times))


if __name__ == "__main__":
    command = [sys.executable, "-m", "normcheck", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[1]
            with httpx.Client(base_url=address, trust_env=False, timeout=600) as connection:
                measure(connection)
        finally:
            server.terminate()
