import json
import multiprocessing
from pathlib import Path

import pytest

from batch.mishaps import FatalTask, die_the_first_time, square
from normcheck.api import Checker
from normcheck.batch.choices import Format
from normcheck.batch.discovery import find_designs
from normcheck.batch.pool import Death, ordered_map
from normcheck.batch.results import Task
from normcheck.folders import data_folder


def test_answers_keep_the_order_behind_a_slow_item():
    assert list(ordered_map(square, range(300), 3)) == [n * n for n in range(300)]


@pytest.mark.parametrize("size", [1, 3])
def test_a_death_is_laid_to_its_own_item_alone(size):
    answers = list(ordered_map(square, [-1, 2, 3, -1, -1, 4, 5, 6, -1], size))
    assert answers == [Death(7), 4, 9, Death(7), Death(7), 16, 25, 36, Death(7)]


def test_a_death_within_a_lot_of_many_is_laid_to_its_own_item():
    items = [-1 if n in (5, 200) else n + 2 for n in range(300)]
    assert list(ordered_map(square, items, 2)) == [Death(7) if n < 0 else n * n for n in items]


def test_an_item_gets_a_second_try(tmp_path):
    assert list(ordered_map(die_the_first_time, [tmp_path / name for name in "abc"], 2)) == list("abc")


def test_stopping_early_leaves_no_worker():
    before = set(multiprocessing.active_children())
    answers = ordered_map(square, range(1000), 2)
    next(answers)
    assert len(set(multiprocessing.active_children()) - before) == 2
    answers.close()
    assert set(multiprocessing.active_children()) <= before


def test_spawned_workers_give_the_same_results(mixed):
    task = Task(Checker.open("ru", "si", packs=[data_folder("examples") / "pack"]), Format.JSONL, True)
    entries = find_designs([Path("in")]).entries
    assert list(ordered_map(task, entries, 2, "spawn")) == [task(entry) for entry in entries]


def test_a_dead_worker_is_a_fault_of_one_file(put, run, monkeypatch):
    monkeypatch.setattr("normcheck.batch.results.Task", FatalTask)
    for name, kind in (("a.json", "bad_input"), ("fatal.json", "pass"), ("z.json", "pass")):
        put(name, kind)
    done = run("check", "in", "--format", "json", "--fail-on", "never")
    first, second, third = json.loads(done.stdout)
    assert (first["error"], second["error"], third["verdict"]) == ("bad_input", "fault", "pass")
    assert "exit code 7" in second["problems"][0]["cause"]
    assert done.exit_code == 4


def test_one_file_starts_no_process(put, run, monkeypatch):
    monkeypatch.delattr("normcheck.batch.results.ordered_map")
    put("a.json")
    assert run("check", "in").exit_code == 0
