"""Talks to the kernel as JupyterLab does, which sends every cell of Run All at once."""

import re
import time

import pytest
from jupyter_client.manager import start_new_kernel

from tooling.runner import kernel

SECONDS = 60


class Session:
    def __init__(self, manager, client):
        self.manager, self.client = manager, client

    def statuses(self, count):
        replies = [self.client.get_shell_msg(timeout=SECONDS) for _ in range(count)]
        return [reply["content"]["status"] for reply in replies]

    def output(self, request, until=None):
        """Returns what a request shows, up to its end or to some text."""
        text = ""
        while not (until and until in text):
            message = self.client.get_iopub_msg(timeout=SECONDS)
            content = message["content"]
            if message["parent_header"].get("msg_id") == request:
                if content.get("execution_state") == "idle":
                    break
                text += content.get("text", "") + content.get("data", {}).get("text/plain", "")
                text += "\n".join(content.get("traceback", []))
        return re.sub(r"\x1b\[[\d;]*m", "", text)

    def run(self, code):
        text = self.output(self.client.execute(code))
        self.statuses(1)
        return text

    def inspect(self, marked):
        self.client.inspect(marked.replace("|", ""), marked.index("|"))
        reply = self.client.get_shell_msg(timeout=SECONDS)["content"]
        assert reply["status"] == "ok"
        return reply["data"]["text/plain"] if reply["found"] else None


@pytest.fixture(scope="module")
def java(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kernel")
    manager, client = start_new_kernel(SECONDS, kernel.install(), cwd=folder)
    ready = client.kernel_info()  # Waiting for the kernel may have left earlier replies unread.
    while client.get_shell_msg(timeout=SECONDS)["parent_header"]["msg_id"] != ready:
        pass
    session = Session(manager, client)
    session.folder = folder
    yield session
    client.stop_channels()
    manager.shutdown_kernel(now=True)


@pytest.mark.parametrize(
    "fault", ["typo", "1 / (int) 0.5", 'theorem("No", "s > b").control("s > 1");']
)
def test_an_error_aborts_the_queued_cells_and_no_later_one(java, fault):
    for code in ("int n = 1;", fault, "n = 2;"):
        java.client.execute(code)
    java.client.is_complete("n")
    java.client.execute("n = 3;")
    assert java.statuses(5) == ["ok", "error", "aborted", "complete", "aborted"]
    assert java.run("n") == "1"


def test_a_client_may_ask_to_go_on_after_an_error(java):
    java.client.execute("typo", stop_on_error=False)
    java.client.execute("1")
    assert java.statuses(2) == ["error", "ok"]


def test_a_stop_aborts_the_queued_cells_even_while_a_cell_compiles(java):
    cell = java.client.execute(
        'System.out.println("go"); int a = 1; int c = 2; Thread.sleep(99999);'
    )
    java.client.execute("1")
    java.output(cell, until="go")
    java.manager.interrupt_kernel()
    assert "Evaluation interrupted" in java.output(cell)
    assert java.statuses(2) == ["error", "aborted"]


def test_a_stop_of_an_idle_kernel_aborts_nothing(java):
    java.manager.interrupt_kernel()
    time.sleep(0.5)  # The stop goes by another socket, and could be overtaken.
    assert java.run("1 + 1") == "2"


def test_a_loop_that_runs_on_is_not_said_to_have_stopped(java):
    java.run("var on = new java.util.concurrent.atomic.AtomicBoolean(true);")
    cell = java.client.execute('{ System.out.println("go"); while (on.get()) {} }')
    java.output(cell, until="go")
    java.manager.interrupt_kernel()
    said = java.output(cell)
    java.statuses(1)
    java.run("on.set(false);")
    assert "has NOT stopped" in said and "Restart the kernel" in said
    assert "interrupted" not in said


@pytest.mark.parametrize("before", ["// note\n", "import java.text.*;\n", "/* a\nb */ int z;\n"])
def test_an_import_keeps_the_variables(java, before):
    java.run("var ns = List.of(2, 5);")
    assert java.run(f"{before}import java.time.*;\nns.size()") == "2"


def test_a_variable_that_java_resets_is_named(java):
    assert java.run("int g(int x) { return x; } var lost = g(2); var kept = 7;") == ""
    assert "has reset lost," in java.run("int g(int x) { return x + 1; }")
    assert java.run("int g(int x) { return x + 2; } var lost = g(2);") == ""


def test_a_variable_that_a_queued_cell_declares_again_is_not_named(java):
    java.run("int first = 1; int second = first + 1;")
    cells = ["Thread.sleep(300); int first = 5;", "int second = first + 1;", "second"]
    assert [java.output(it) for it in list(map(java.client.execute, cells))] == ["", "", "6"]
    java.statuses(3)


def test_a_refusal_shows_your_own_methods_and_not_the_librarys(java):
    java.run("Rental cheap() { return Rental.withBuyCost(0); }")
    said = java.run("cheap()")
    assert "above 1" in said and "cheap" in said and "at org.skirental" not in said


def test_kernel_info_has_a_status(java):
    java.client.kernel_info()
    assert java.statuses(1) == ["ok"]


def test_a_magic_still_adds_to_the_class_path(java):
    assert java.run(f"%classpath {java.folder}\n6 * 7") == "42"


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("Algorithms.main().decide(|", "Rental rental, Distribution prediction"),
        ("Algorithms.main().decide(|)", "Rental rental, Distribution prediction"),
        ("Algorithms.main().decide(Rental.withBuyCost(9), unfini|", "Distribution prediction"),
        ("Algorithms.windowE|nd()", "window"),
        ('int h() { return 1; }\n// A note\nData.read("a.cs|', "relative path"),
        ("swe|ep(range(1, 2), n -> n)", "thread-safe"),
        ('theorem("A", "s > 0")\n    .cite(|', "String id"),
        ("Rental|", "buy"),
    ],
)
def test_inspection_gives_the_parameters_and_the_javadoc(java, marked, expected):
    found = java.inspect(marked)
    assert expected in found and "{@" not in found
    assert found.partition("\n")[2].strip()


def test_inspection_knows_the_notebooks_own_methods(java):
    java.run("/** Doubles a day. */ long twice(long day) { return 2 * day; }")
    assert "twice(long day)" in java.inspect("twice(|")
    assert java.inspect("nothing(|") is None
    assert java.inspect("|") is None
