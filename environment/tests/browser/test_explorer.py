"""Uses the explorer as a reader would, from a file, in a browser with no network."""

import json
import random
import re
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest

from tooling.project import sequence
from tooling.runner import kernel
from tooling.runner.execute import execute, read
from tooling.website import explorer

BIMODAL = "b=100&prediction=2:1,200:1&algorithm=main&radius=1"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    return explorer.write(tmp_path_factory.mktemp("site")).as_uri()


@pytest.fixture
def scene(page, address):
    def open_scene(state):
        page.goto("about:blank")
        page.goto(f"{address}#{state}")
        return settled(page)

    return open_scene


@pytest.fixture
def on_jvm(notebook):
    def shown(*cells):
        with ThreadPoolExecutor() as thread:  # Playwright has this thread's event loop.
            [run] = thread.submit(execute, [notebook(*cells)], kernel.install(), 120).result()
        assert run.problems == []
        return [
            "".join(out.get("text") or out.data["text/plain"] for out in cell.outputs)
            for cell in run.notebook.cells
        ]

    return shown


def settled(page):
    page.wait_for_selector("body[data-state=ready]")
    return page


def algorithms(page):
    return [option.get_attribute("value") for option in page.locator("#algorithm option").all()]


def answer(page):
    settled(page)
    return page.text_content("#rent-days"), float(page.text_content("#worst-loss"))


def test_a_window_is_drawn_on_the_cost_curve(scene):
    for algorithm, days in [("window", "2 to 7"), ("window-end", "6")]:
        page = scene(f"b=16&prediction=2:1,32:1&algorithm={algorithm}&radius=1")
        assert answer(page)[0] == days
        assert page.locator("#costs .window").bounding_box()["width"] > 20
        assert f"Days 2 to {days[-1]}, shaded" in page.text_content("#costs figcaption")
    assert scene(BIMODAL).locator("#costs .window").count() == 0


def test_a_link_opens_its_scene(scene):
    page = scene(BIMODAL)
    assert answer(page) == ("12", 8.5)
    assert page.text_content("#sentence").startswith("Rent 12 days, then buy")
    assert page.locator("#forecast .move").count() == 1
    assert page.locator("#costs .label").all_text_contents() == ["chosen: 12", "K̂", "U"]
    assert page.locator("#curves .line").count() == 3


def test_typing_changes_the_answer_and_a_reload_keeps_it(scene):
    page = scene(BIMODAL)
    page.fill("#prediction", "minutes\n5\n5\n4.5\n300")
    page.fill("#b", "50")
    page.fill("#radius", "1/2")
    page.select_option("#algorithm", "trust")
    # Half a day moves 1/2 of the stays from day 5 to day 6, where each wastes b − 1.
    assert answer(page) == ("5", 0.5 * 49 - 0.25)
    assert '4 observations from "minutes"' in page.text_content("#read")
    assert "prediction=5:3,300:1" in page.url
    before = answer(page)
    page.reload()
    assert answer(page) == before


def test_dragging_a_bar_changes_its_weight_and_its_day(scene):
    page = scene("b=100&prediction=20:4,300:1")
    box = page.locator(".bar .body").first.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + 5
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y + 25, steps=6)
    page.mouse.up()
    day, weight = re.match(r"(\d+): (\S+)\n300: 1$", page.input_value("#prediction")).groups()
    assert int(day) > 20 and float(weight) < 4
    assert answer(page)[0] == str(int(day) + 10)
    assert f"prediction={day}:{weight},300:1" in page.url
    page.mouse.click(x + 250, y + 100)
    assert settled(page).locator(".bar").count() == 3


def test_the_bars_work_by_keyboard(scene):
    page = scene("b=100&prediction=20:4,50:1,300:1")
    page.locator(".bar").first.focus()
    for key in ("ArrowRight", "ArrowUp", "PageDown", "Delete"):
        page.keyboard.press(key)
        settled(page)
    assert float(re.fullmatch(r"21: (\S+)\n300: 1", page.input_value("#prediction"))[1]) > 4
    assert answer(page)[0] == "31"
    assert page.evaluate("document.activeElement.ariaLabel") == "day 300"


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("b", "1", "above 1"),
        ("radius", "far", "not a number"),
        ("lambda", "2", "from 0 to 1"),
        ("prediction", "1\n<img/src=x1>", '"<img/src=x1>" is not a number'),
        ("prediction", "\n".join(map(str, range(1, 1002))), "draws at most 1,000"),
    ],
    ids=lambda value: value[:12],
)
def test_bad_input_is_named_beside_its_field_and_the_picture_stays(scene, field, text, cause):
    page = scene(BIMODAL)
    good = page.input_value(f"#{field}")
    page.fill(f"#{field}", text)
    assert answer(page) == ("12", 8.5)
    assert cause in page.text_content(f"#{field}-problem")
    assert page.locator(".bar").count() == 2 and page.locator("img").count() == 0
    page.fill(f"#{field}", good)
    assert settled(page).text_content(f"#{field}-problem") == ""


def test_a_bad_address_is_named_and_stays_text(scene):
    page = scene("preset=<i>x</i>&algorithm=<b>best</b>&b=%")
    assert page.text_content("#preset-problem") == "there is no preset '<i>x</i>'"
    assert "'%' is not a number" in page.text_content("#b-problem")
    page.fill("#b", "100")
    assert settled(page).text_content("#algorithm-problem") == "there is no algorithm '<b>best</b>'"
    assert answer(page) == ("30", 8.8)


def test_a_long_computation_gives_way_to_the_next_change(scene):
    page = scene(f"{BIMODAL}&compare={','.join(algorithms(scene(BIMODAL)))}")
    page.fill("#b", "999.5")
    page.fill("#prediction", "\n".join(f"{day}: {0.999**day:.15f}" for day in range(1, 1001)))
    page.select_option("#preset", "bimodal")
    assert answer(page) == ("12", 8.5)


def test_it_fits_a_phone(scene, page):
    page.set_viewport_size({"width": 390, "height": 844})
    scene("preset=uniform").click("#source summary")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_every_scene_that_a_notebook_links_to_opens(scene):
    for path in sequence():
        prose = "".join(cell.source for cell in read(path).cells)
        links = re.findall(r"explore\.html#([^)]+)\)", prose)
        assert links or path.name[0].isalpha(), path.name
        for link in links:
            assert "".join(scene(link).locator(".problem").all_text_contents()) == "", link


def test_the_browser_agrees_with_the_jvm(scene, page, on_jvm):
    chance = random.Random(0)
    # A tie for K̂, a tail of exactly 1/s, a prefix of exactly 1/40, and a tie that doubles miss.
    cases = [("100", rows) for rows in ["50:1,200:1", "5:9,60:1", "1:1,900:39", "30:0.3,900:0.7"]]
    for _ in range(20):
        days = sorted(chance.sample(range(1, 60), chance.randint(1, 8)))
        rows = ",".join(f"{day}:{chance.randint(1, 3)}" for day in days)
        cases.append((chance.choice(["4", "9", "16", "20.5"]), rows))
    cases.append(("1000000000000", "7:1,999999999999:1,3000000000000:1"))
    names = algorithms(scene(BIMODAL))
    assert {"main", "window"} < set(names)
    trials = [
        (b, rows, name, chance.choice(["0", "0.1", "1", "7"]))
        for b, rows in cases
        for name in names
        if name not in ("spread", "window") or float(b) <= 1e6
    ]

    table = json.dumps("|".join(" ".join(trial) for trial in trials))
    [printed] = on_jvm(f"""for (String trial : {table}.split("[|]")) {{
      String[] parts = trial.split(" ");
      var weights = new TreeMap<Long, Double>();
      for (String row : parts[1].split(","))
        weights.put(Long.valueOf(row.split(":")[0]), Double.valueOf(row.split(":")[1]));
      var rental = Rental.withBuyCost(Double.valueOf(parts[0]));
      var row = org.skirental.analysis.internal.AlgorithmEntry.algorithms().stream()
          .filter(it -> it.id.equals(parts[2])).findFirst().get();
      var audit = Audit.of(row.create(0.14, row.width(rental, OptionalLong.empty())), rental,
          Distribution.of(weights), Double.valueOf(parts[3]));
      String days = audit.policy() instanceof Threshold it ? "" + it.days() : "never buy";
      if (audit.policy() instanceof RandomizedPolicy it)
        days = (it.buyDay().quantile(0) - 1) + " to " + (it.buyDay().lastDay() - 1);
      System.out.println(days + "," + audit.nearby().get().loss().doubleValue());
    }}""")

    for (b, rows, name, radius), line in zip(trials, printed.splitlines(), strict=True):
        state = f"b={b}&prediction={rows}&algorithm={name}&radius={radius}&lambda=0.14&compare="
        page.evaluate(
            "state => new Promise(done => {"
            " addEventListener('hashchange', done, {once: true}); location.hash = state; })",
            state,
        )
        days, loss = line.split(",")
        assert answer(page) == (days, pytest.approx(float(loss), rel=1e-6)), state


def test_the_java_for_a_scene_gives_the_same_answer_in_a_cell(scene, on_jvm):
    rows = "2:1/3,7:0.1234567890123456789,4000000000:1e-15,200:5"
    page = scene(f"b=72.5&prediction={rows}&algorithm=robust&lambda=1/3&radius=0.25")
    days, loss = answer(page)
    [audit] = on_jvm(page.text_content("#java"))
    assert f"rent {days} days" in audit
    assert Fraction(re.search(r"radius: loss (\S+)", audit)[1]) == pytest.approx(loss, rel=1e-5)
