"""The explorer loses nothing: Back undoes a change, and a reload changes nothing."""

import random

import pytest

from tooling.website import explorer

IDLE = "user,idle_seconds\nann,0.25\nbob,0.25\ncy,0.31\ndee,9"
CENSORED = "days,ended\n5,1\n8,1\n12,0\n20,1\n45,1\n60,0\n60,0"

# The address, the fields, and all that the page says.
SHOWN = """() => ({
  address: location.hash,
  values: [...document.querySelectorAll("input:not([type=range]), select, textarea")]
    .map(it => it.type === "checkbox" ? it.checked : it.value),
  texts: ["#answer", "#controls", ".legend"].map(it => document.querySelector(it).innerText),
  bars: [...document.querySelectorAll(".bar")].map(it => it.ariaLabel + it.ariaValueNow),
})"""


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    return explorer.write(tmp_path_factory.mktemp("site")).as_uri()


@pytest.fixture
def opened(page, address):
    page.goto(f"{address}#b=30&prediction=2:1,200:1")
    return settled(page)


def settled(page):
    page.wait_for_selector("body[data-state=ready]")
    return page


def shown(page):
    return settled(page).evaluate(SHOWN)


def sentence(page):
    return settled(page).text_content("#sentence")


def paste(page, text, *buttons):
    page.fill("#prediction", text)
    for words in buttons:
        settled(page).get_by_role("button", name=words).click()
    settled(page)


def open_afresh(page):
    """As someone who was sent the link."""
    link = settled(page).url
    page.goto("about:blank")
    page.goto(link)
    return settled(page)


def test_the_advice_is_in_the_unit_of_the_data_and_a_step_is_offered(opened):
    paste(opened, IDLE, '"idle_seconds" holds the durations')
    assert "at b = 30 seconds" in sentence(opened)
    opened.get_by_role("button", name="Use a step of 0.01").click()
    opened.fill("#b", "1")
    # K̂ is 0.31, and the wait is √100 steps.
    advice = sentence(opened)
    assert advice.startswith("Rent 0.41 seconds, then buy: at b = 1 second,")
    assert "prediction=0.25:2,0.31:1,9:1" in opened.url and "unit=second&step=0.01" in opened.url
    labels = opened.locator("#answer, figure, label").all_text_contents()
    assert "day" not in "".join(labels).lower()
    assert "ann" not in opened.url
    assert sentence(open_afresh(opened)) == advice
    opened.locator(".bar").first.press("ArrowRight")
    assert settled(opened).input_value("#prediction") == "0.26: 2\n0.31: 1\n9: 1"


def test_picking_a_unit_converts_times(opened):
    paste(opened, "wait\n90s\n2 min", "in seconds")
    assert "prediction=90:1,120:1" in opened.url
    opened.select_option("#unit", "minute")
    assert "prediction=2:2" in settled(opened).url and "unit=minute" in opened.url


@pytest.mark.parametrize("slip", ["click", "drag", "preset", "paste"])
def test_back_restores_pasted_data_and_its_answers(opened, slip):
    paste(opened, CENSORED, "stays that ended")
    before = shown(opened)
    if slip == "click":
        opened.click("#forecast svg", position={"x": 130, "y": 100})
    elif slip == "drag":
        opened.locator(".bar .body").first.hover()
        opened.mouse.down()
        opened.mouse.move(420, 300, steps=30)
        opened.mouse.up()
    elif slip == "preset":
        opened.select_option("#preset", "tight")
    else:
        opened.fill("#prediction", "7\n7\n9")
    after = shown(opened)
    assert after != before
    opened.go_back()
    assert shown(opened) == before
    opened.go_forward()
    assert shown(opened) == after


def test_typing_a_number_is_one_change(opened):
    before = shown(opened)
    opened.locator("#b").press_sequentially("000")
    assert shown(opened) != before
    opened.go_back()
    assert shown(opened) == before


def test_stays_that_outlast_the_data_still_do_after_a_reload_an_edit_or_a_link(opened):
    paste(opened, CENSORED, "stays that ended")
    opened.fill("#b", "200")
    advice = sentence(opened)
    for arrive in (lambda page: page.reload(), open_afresh):
        opened.fill("#b", "30")
        arrive(settled(opened))
        settled(opened).fill("#b", "200")
        assert sentence(opened) == advice
    opened.locator(".bar").first.press("ArrowUp")
    assert "\n60+: " in settled(opened).input_value("#prediction")


def test_a_reload_changes_nothing_and_back_retraces_any_changes(opened):
    chance = random.Random(0)
    changes = [
        lambda: opened.fill("#b", "12.5"),
        lambda: opened.fill("#b", "0"),
        lambda: opened.fill("#step", "0.5"),
        lambda: opened.fill("#prediction", CENSORED),
        lambda: opened.fill("#prediction", "minutes\n4.2\n9\n30+"),
        lambda: opened.select_option("#unit", "hour"),
        lambda: opened.select_option("#algorithm", "window"),
        lambda: opened.select_option("#preset", "bimodal"),
        lambda: opened.get_by_label("Spread").click(),
    ]
    chance.shuffle(changes)
    seen = [shown(opened)]
    for change in changes:
        change()
        seen.append(shown(opened))
        opened.reload()
        assert shown(opened) == seen[-1]
    for earlier in reversed(seen[:-1]):
        opened.go_back()
        assert shown(opened) == earlier


def test_an_old_answer_is_marked_and_states_its_buy_cost(opened):
    assert opened.locator("#outdated").is_hidden()
    problems = set()
    for refused in ("1", "1e13"):
        opened.fill("#b", refused)
        assert "at b = 30 days" in sentence(opened)
        assert opened.locator("#outdated").is_visible()
        problems.add(opened.text_content("#b-problem"))
    assert len(problems) == 1
    opened.fill("#b", "40")
    assert settled(opened).locator("#outdated").is_hidden()


def test_a_curve_that_cannot_be_drawn_goes_alone(page, address):
    page.goto(f"{address}#preset=bimodal&compare=window,trust")
    assert settled(page).locator("#curves .line").count() == 4
    page.fill("#b", "5000000")
    assert "at b = 5000000 days" in sentence(page) and "b=5000000" in page.url
    assert "Window needs b to be at most 10^6" in page.text_content("#compare-problem")
    assert "Window" not in page.text_content("#curves .legend")
    assert page.locator("#curves .line").count() == 3 and page.locator("#outdated").is_hidden()
    page.fill("#b", "100")
    assert settled(page).locator("#curves .line").count() == 4
    assert page.text_content("#compare-problem") == ""


def test_on_a_phone_a_swipe_scrolls_and_a_tapped_bar_can_be_dragged(browser, address):
    page = browser.new_page(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    page.goto(f"{address}#b=100&prediction=20:4,300:1")
    before = shown(page)
    session = page.context.new_cdp_session(page)

    def swipe_over_a_bar(up):
        box = page.locator(".bar .body").first.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + 30
        for step in range(9):
            kind = "touchMove" if step else "touchStart"
            points = [{"x": x, "y": y - up * step / 8}]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            page.wait_for_timeout(20)
        page.wait_for_timeout(200)  # A finger that rests leaves no momentum.
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe_over_a_bar(100)
    assert page.evaluate("scrollY") > 50 and shown(page) == before
    page.locator(".bar .body").first.tap()
    assert shown(page) == before
    swipe_over_a_bar(-40)
    assert shown(page) != before
    page.go_back()
    assert shown(page) == before
    page.close()
