"""How smoothly the desk turns a space frame of 20,000 bars: `python benchmarks/desk_turning.py`.

Needs `chromium` on the PATH. It runs headless, so it draws without a graphics card.
"""

import json
import shutil
import statistics
import threading

import yaml
from playwright.sync_api import sync_playwright

from normcheck.folders import example_file
from normcheck.web.app import create_app
from normcheck.web.server import address_of, listen, server_for

CELLS, CELL, FRAMES = 50, 3, 120
TURN = """async frames => {
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    document.querySelector(".view").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, frame) => time - times[frame]);
}"""


def design() -> bytes:
    data = yaml.safe_load(example_file("space-frames-sports-hall.yaml").read_text(encoding="utf-8"))
    data["site"]["seismicity"] = 6
    data["slab"] |= {"plan": [CELLS * CELL] * 2, "supports": {"columns": [24, 24], "bays": [6, 6]}}
    return json.dumps(data).encode()


def main() -> None:
    server = server_for(create_app())
    with listen("127.0.0.1", 0) as listener, sync_playwright() as playwright:
        threading.Thread(target=server.run, args=([listener],), daemon=True).start()
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1360, "height": 860})
        page.goto(address_of(listener))
        page.set_input_files("#file", {"name": "slab.json", "mimeType": "text/plain", "buffer": design()})
        page.wait_for_selector('#desk[data-state="current"]', timeout=300_000)
        page.click("#tab-drawing")
        print(" ".join(page.inner_text(".legend div").split()))

        tools = page.context.new_cdp_session(page)
        tools.send("Performance.enable", {"timeDomain": "threadTicks"})

        def busy() -> float:
            metrics = tools.send("Performance.getMetrics")["metrics"]
            return float(next(each["value"] for each in metrics if each["name"] == "TaskDuration"))

        before = busy()
        intervals = page.evaluate(TURN, FRAMES)
        print(f"the page's CPU time a frame: {1000 * (busy() - before) / FRAMES:.1f} ms")
        print(
            f"between frames: median {statistics.median(intervals):.1f} ms, longest {max(intervals):.1f} ms"
        )
        server.should_exit = True


if __name__ == "__main__":
    main()
