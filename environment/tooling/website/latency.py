"""Measures how long the explorer takes to answer a change. See docs/performance.md."""

import statistics
import tempfile
from pathlib import Path

from tooling.website import explorer
from tooling.website.browser import chromium

CHANGES = 40

# From the input event to the frame that shows the new answer, and to the one with every curve.
TIMED_CHANGE = """async ([id, text]) => {
  const frame = () => new Promise(requestAnimationFrame);
  const field = document.getElementById(id);
  const start = performance.now();
  // A key moves a bar just as a drag does.
  const bar = document.querySelector(".bar");
  if (!field) bar.dispatchEvent(new KeyboardEvent("keydown", {key: text}));
  else Object.assign(field, {value: text}).dispatchEvent(new Event("input"));
  do await frame(); while (document.body.dataset.state === "busy");
  const first = performance.now() - start;
  while (document.body.dataset.state !== "ready") await frame();
  return [first, performance.now() - start];
}"""


def rows(change: int, step: int) -> str:
    return "\n".join(f"{step * i}: {1 + (i * i + change) % 7}" for i in range(1, 101))


def main() -> None:
    changes = {
        "η": [("radius", f"{0.2 * k:.1f}") for k in range(1, CHANGES + 1)],
        "b": [("b", f"{80 + k}") for k in range(1, CHANGES + 1)],
        "a bar": [("bar", "ArrowUp")] * CHANGES,
        "the forecast, on days 1 to 100": [("prediction", rows(k, 1)) for k in range(CHANGES)],
        "the forecast, on days 3 to 300": [("prediction", rows(k, 3)) for k in range(CHANGES)],
    }
    print("| Change to | Answer and two pictures | With the curves |\n|---|--:|--:|")
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        for name, edits in changes.items():
            page = browser.new_page(viewport={"width": 1280, "height": 900})
            page.goto(explorer.write(Path(folder)).as_uri() + "#preset=uniform")
            page.wait_for_selector("body[data-state=ready]")
            times = [page.evaluate(TIMED_CHANGE, edit) for edit in edits]
            cells = [
                f"{statistics.median(it):.0f} ms ({max(it):.0f})" for it in zip(*times, strict=True)
            ]
            print(f"| {name} | {' | '.join(cells)} |")
            page.close()


if __name__ == "__main__":
    main()
