"""What only a real process shows: signals, terminals and redirection."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="signals and terminals")
CHECK = [sys.executable, "-m", "normcheck", "check", "--lang", "en"]


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupt_keeps_the_old_file_and_leaves_no_worker(put, name):
    number, design = getattr(signal, name), put("a.json")
    # Nobody writes to the pipe, so the run cannot end by itself.
    os.mkfifo("endless.yaml")
    Path("out").mkdir()
    Path("out/all.jsonl").write_text("old")
    process = subprocess.Popen(
        [*CHECK, design, "endless.yaml", "-o", "out/all.jsonl"],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        until(lambda: any(draft.stat().st_size for draft in Path("out").glob(".*")))
        workers = psutil.Process(process.pid).children(recursive=True)
        (os.killpg if name == "SIGINT" else os.kill)(process.pid, number)
        message = process.communicate(timeout=120)[1].decode()
    finally:
        process.kill()
    assert workers
    until(lambda: all(map(has_ended, workers)))
    assert Path("out/all.jsonl").read_text() == "old"
    if name != "SIGKILL":
        assert (process.returncode, message.count("\n"), message[:11]) == (128 + number, 1, "Interrupted")
        assert [path.name for path in Path("out").iterdir()] == ["all.jsonl"]


def on_a_terminal(*arguments):
    near, far = os.openpty()
    process = subprocess.Popen(
        [*CHECK, *arguments], stdout=far, stderr=far, env=os.environ | {"TERM": "xterm"}
    )
    os.close(far)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(near, 4096):
            shown += chunk
    os.close(near)
    return process.wait(), shown.decode()


def test_the_bar_shows_on_a_terminal_alone(mixed, run):
    status, shown = on_a_terminal("in", "-o", "all.csv")
    assert (status, "Checking" in shown, "0/5" in shown) == (2, True, True)
    assert "Checking" not in run("check", "in", "-o", "all.csv").output


@pytest.mark.parametrize("format", ["docx", "pdf", "xlsx"])
def test_binary_output_never_goes_to_a_terminal(put, format):
    assert on_a_terminal(put("a.json"), "--format", format) == (
        2,
        f"{format} cannot be shown on a terminal: name a file with -o\r\n",
    )


def test_output_sent_into_the_folder_is_not_taken_for_a_design(put):
    put("a.json")
    with Path("in/all.json").open("wb") as stream:
        subprocess.run([*CHECK, "in", "--format", "json"], stdout=stream, check=True)
    assert [line["file"] for line in json.loads(Path("in/all.json").read_bytes())] == ["in/a.json"]
