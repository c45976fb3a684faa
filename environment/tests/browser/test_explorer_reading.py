"""Gives the explorer the files that people have, and answers its questions."""

import json
import os
import re
import subprocess
from urllib.parse import unquote

import pytest

from tooling.project import ROOT, java
from tooling.website import explorer

TESTS = ROOT / "lib" / "core" / "src" / "test"
FILES = TESTS / "resources" / "org" / "skirental" / "io"

ON_JVM = """
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.*;
class Read {
  record Case(String text, Map<String, String> options) {}
  public static void main(String[] args) throws Exception {
    var json = new ObjectMapper();
    json.writeValue(System.out, Arrays.stream(json.readValue(System.in, Case[].class))
        .map(it -> org.skirental.explorer.Forecast.read(it.text, it.options, "30")).toList());
  }
}"""

# Reads each text, and again with every choice that it is offered, three deep.
IN_BROWSER = """texts => {
  const library = {};
  new Function("exports", window.libraryCode)(library);
  const found = new Map();
  const follow = (text, options, depth) => {
    const key = JSON.stringify([text, Object.entries(options).sort()]);
    if (found.has(key)) return;
    const result = library.read(text, options, "30");
    found.set(key, {text, options, result});
    const offers = result.notices?.concat(depth === 3 ? result.uses : []) ?? [result.question];
    for (const {choices} of depth ? offers : [])
      for (const choice of choices) follow(text, {...options, ...choice.options}, depth - 1);
  };
  for (const text of texts) follow(text, {}, 3);
  return JSON.stringify([...found.values()]);
}"""


@pytest.fixture
def opened(page, tmp_path):
    page.goto(f"{explorer.write(tmp_path).as_uri()}#b=30&prediction=2:1,200:1")
    bars(page)
    return page


def bars(page):
    """The forecast that is drawn, as the address has it."""
    page.wait_for_selector("body[data-state=ready]")
    return unquote(re.search(r"prediction=([^&]*)", page.url)[1])


def press(page, words):
    page.get_by_role("button", name=words).click()


@pytest.mark.parametrize(
    ("name", "button", "expected"),
    [
        ("paste-decimal-commas.txt", "are decimal marks", "8:1,13:1,46:1,121:1"),
        ("paste-thousands.txt", "twelve hundred", "1200:1,3450:1,12800:1"),
        ("paste-cdf.txt", None, "5:0.5,20:0.3,300:0.2"),
        ("paste-counts-first.txt", None, "20:40,300:10"),
        ("paste-series.txt", None, "20:1,45:1,61:1,300:1"),
        ("paste-percentages.txt", None, "20:0.8,300:0.2"),
        ("censored.csv", "stays that ended", "5:0.1,8:0.1,12:0.1,20:7/60,45:7/48,60+:0.4375"),
        ("retention.csv", "share still going", "7:0.6,14:0.15,30:0.15,30+:0.1"),
        ("short-cdf.csv", None, "5:0.2,10:0.2,20:0.1,30:0.1,30+:0.4"),
        ("quantiles.csv", "upper quantile", "3:0.1,12:0.4,40:0.3,40+:0.2"),
        ("zone-names.csv", "in minutes", "20:1,30:1"),
    ],
)
def test_pasted_text_is_read_or_asked_about(opened, name, button, expected):
    opened.fill("#prediction", (FILES / name).read_text("utf-8"))
    if button:
        assert bars(opened) == "2:1,200:1"
        press(opened, button)
    assert bars(opened) == expected
    assert opened.text_content("#read").startswith("Read ")
    opened.reload()
    assert bars(opened) == expected


@pytest.mark.parametrize(
    ("name", "buttons", "expected"),
    [
        ("life-table.csv", ["counts the ended stays"], "5:1/23,8:1/23,20:1/23,60+:20/23"),
        ("episodes.csv", ["when first seen", "stays that ended"], "5:0.25,8:0.25,40:0.5"),
        (
            "job-states.txt",
            ["stays that ended", '"Elapsed" holds', "in minutes", '"RUNNING" means still going'],
            "5:1/6,8:1/6,20:2/9,30:2/9,60:2/9",
        ),
        (
            "censoring-reasons.csv",
            ['"AVAL" holds the d', None, "those still going", '"1" means still', '"2" means still'],
            "5:1/6,8:1/6,20:2/9,60+:4/9",
        ),
    ],
)
def test_a_survival_table_is_read_by_its_choices(opened, name, buttons, expected):
    opened.fill("#prediction", (FILES / name).read_text("utf-8"))
    for button in buttons:
        bars(opened)
        if button:
            press(opened, button)
        else:
            opened.get_by_text("Use a column that was not read").click()
    assert bars(opened) == expected


def test_text_can_be_dragged_into_the_box(opened):
    opened.fill("#prediction", "")
    box = opened.locator("#prediction").bounding_box()
    item = {"mimeType": "text/plain", "data": "5\n5\n12"}
    drag = {"x": box["x"] + 20, "y": box["y"] + 20}
    session = opened.context.new_cdp_session(opened)
    for step in ("dragEnter", "dragOver", "drop"):
        data = {"items": [item], "dragOperationsMask": 1}
        session.send("Input.dispatchDragEvent", {"type": step, "data": data, **drag})
    opened.wait_for_selector("#read p:has-text('3 observations')")
    assert bars(opened) == "5:2,12:1"


def test_a_dropped_folder_is_named_as_one(opened, tmp_path):
    session = opened.context.new_cdp_session(opened)
    for step in ("dragEnter", "dragOver", "drop"):
        data = {"items": [], "files": [str(tmp_path)], "dragOperationsMask": 1}
        session.send("Input.dispatchDragEvent", {"type": step, "data": data, "x": 50, "y": 50})
    opened.wait_for_selector("#prediction-problem:has-text('this is a folder')")
    assert bars(opened) == "2:1,200:1"


def test_a_choice_can_be_taken_back_and_does_not_outlive_its_text(opened):
    opened.fill("#prediction", "t\n1,200\n3,450")
    press(opened, "twelve hundred")
    press(opened, "Start again")
    press(opened, "one and a half")
    assert bars(opened) == "2:1,4:1"
    opened.fill("#prediction", "t\n7,200\n9,450")
    assert bars(opened) == "2:1,4:1"
    assert opened.locator("#choices button").count() == 2


def test_stays_that_outlast_the_data_follow_the_buy_cost(opened):
    opened.fill("#prediction", "5\n8+")
    assert bars(opened) == "5:0.5,8+:0.5"
    assert opened.locator(".bar").last.get_attribute("aria-label") == "day 38"
    opened.fill("#b", "99.5")
    assert bars(opened) == "5:0.5,8+:0.5"
    assert opened.locator(".bar").last.get_attribute("aria-label") == "day 108"
    assert "100 days after it" in opened.text_content("#read")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_chosen_file_is_decoded_and_its_name_stays_text(opened, encoding):
    content = "Durée;Anzahl\r\n4,5;2\r\n300;1\r\n".encode(encoding)
    with opened.expect_file_chooser() as chooser:
        press(opened, "Choose a file")
    chooser.value.set_files({"name": "<i>a.csv", "mimeType": "text/csv", "buffer": content})
    opened.wait_for_selector("#read p:has-text('<i>a.csv')")
    assert bars(opened) == "5:2,300:1"
    assert '3 observations from "Durée"' in opened.text_content("#read")


def test_a_dropped_file_with_too_many_days_is_offered_a_step(opened):
    def drop(text):
        files = opened.evaluate_handle(
            "text => { const it = new DataTransfer();"
            " it.items.add(new File([text], 'a.csv')); return it; }",
            text,
        )
        opened.dispatch_event("body", "drop", {"dataTransfer": files})

    drop("PK\x03\x04")
    assert bars(opened) == "2:1,200:1"
    assert "a.csv: this is an archive" in opened.text_content("#prediction-problem")
    drop("\n".join(str(day) for day in range(1, 50_001)))
    press(opened, re.compile("multiples of 1000$"))
    assert bars(opened) == ",".join(f"{day}:1000" for day in range(1000, 50_001, 1000))
    assert opened.input_value("#prediction").startswith("1000: 1000\n")
    assert opened.input_value("#step") == "1000"
    opened.fill("#step", "10000")
    assert bars(opened).startswith("10000:10000,")
    opened.go_back()
    assert bars(opened).startswith("1000:1000,")


def inputs_of_the_readers_tests():
    """Their files, and the texts in their tables, where ¶ is a line break and → a tab."""
    texts = [path.read_text("utf-8") for path in sorted(FILES.iterdir())]
    texts += [text.replace(",", ";").replace(".", ",") for text in texts]
    for source in sorted((TESTS / "java" / "org" / "skirental" / "io").glob("*Test.java")):
        for line in source.read_text("utf-8").splitlines():
            cells = [cell.strip().strip("`") for cell in line.split("❘")]
            if len(cells) > 1:
                span = len(cells) == 2 and "¶" not in line and all(cells)
                texts.append("start;end¶" + ";".join(cells) if span else cells[0])
            elif re.fullmatch(r'("(\\.|[^"\\])*",? ?)+', cells[0]):
                texts += json.loads(f"[{cells[0].rstrip(',')}]")
    return [text.replace("¶", "\n").replace("→", "\t") for text in texts]


def test_the_browser_reads_every_input_as_the_jvm_does_and_names_no_flag(opened, tmp_path):
    texts = inputs_of_the_readers_tests()
    cases = json.loads(opened.evaluate(IN_BROWSER, texts))
    assert len(cases) > 1.5 * len(texts) > 600

    (tmp_path / "Read.java").write_text(ON_JVM)
    jars = [ROOT / "lib/explorer/target/classes", ROOT / "lib/cli/target/ski.jar"]
    done = subprocess.run(
        [java("java"), "-cp", os.pathsep.join(map(str, jars)), tmp_path / "Read.java"],
        input=json.dumps([{key: case[key] for key in ("text", "options")} for case in cases]),
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    pairs = zip(cases, json.loads(done.stdout), strict=True)
    assert [(case, expected) for case, expected in pairs if case["result"] != expected] == []
    assert [case for case in cases if re.search("--[a-z]", json.dumps(case["result"]))] == []
