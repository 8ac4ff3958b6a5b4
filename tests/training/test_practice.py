"""`normcheck train` in the terminal, and the progress that it keeps."""

import json
from pathlib import Path

import pytest

from normcheck.rulebase.catalogue import rule_base
from normcheck.training.kinds import Kind
from normcheck.training.making import generation
from normcheck.training.practice.progress import Progress, Unfinished, load_progress, save_progress
from training_samples import CALCULATE, REPAIR, REVIEW, SELECT, SERIES


def leave_open(exercise, path):
    save_progress(Progress(unfinished=Unfinished(exercise=exercise)), path)


@pytest.mark.parametrize(
    ("exercise", "typed", "score"),
    [
        (REVIEW, "9\n\n4, 6\n", 100),
        (REVIEW, "?\n?\n?\n4 6\n", 70),
        (REVIEW, "-\n", 0),
        (SELECT, "МС9\nmc2\n10 mm\n", 75),
        (CALCULATE, "much\n305 kN\n", 100),
        (
            REPAIR,
            "*\ndetails.electrode = Э42\n!\nsite.seismicity = 7\ndetails.bars_spliced_in_one_section: 25 %\n\n",
            85,
        ),
    ],
)
def test_an_answer_is_asked_for_until_it_can_be_read(train, progress_path, exercise, typed, score):
    leave_open(exercise, progress_path)
    result = train("--count", 1, typed=typed)
    assert (result.exit_code, f"Score: {score} %" in result.output) == (0, True), result.output
    assert "Worked solution" in result.output
    progress = load_progress(progress_path)
    assert (progress.answered, progress.points, progress.unfinished) == (1, score / 100, None)


def test_an_interrupt_keeps_the_exercise_and_its_hints(train, progress_path):
    first = train("--series", SERIES, "--kind", "find-faults", "--lang", "ru", typed="?\n")
    assert "Подсказка: Нарушено пунктов" in first.output
    exercise = load_progress(progress_path).unfinished.exercise
    second = train("--count", 1, typed=" ".join(exercise.answer.provisions) + "\n")
    assert exercise.id in second.output
    assert "Score: 85 %" in second.output
    assert json.loads(progress_path.read_text(encoding="utf-8"))["format"] == 1


def test_an_exercise_that_cannot_be_resumed_is_dropped_with_a_word(train, progress_path):
    spoilt = REVIEW.model_copy(update={"clauses": []})
    save_progress(Progress(answered=3, unfinished=Unfinished(exercise=spoilt)), progress_path)
    result = train("--count", 0)
    assert (result.exit_code, "dropped without a mark" in result.output) == (0, True)
    assert load_progress(progress_path).answered == 3


def test_a_save_that_is_cut_short_leaves_the_old_file(progress_path, monkeypatch):
    save_progress(Progress(answered=3), progress_path)

    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        save_progress(Progress(answered=4), progress_path)
    assert load_progress(progress_path).answered == 3
    assert list(progress_path.parent.iterdir()) == [progress_path]


@pytest.mark.parametrize(
    ("content", "cause"),
    [('{"format": 2}', "newer"), ('{"answered": "many"}', "answered"), ('{"format": 1', "JSON")],
)
def test_a_progress_file_that_cannot_be_read_is_left_alone(train, tmp_path, content, cause):
    (tmp_path / "training.json").write_text(content)
    result = train("--data", tmp_path, typed="q\n")
    assert (result.exit_code, "training.json" in result.output, cause in result.output) == (2, True, True)
    assert (tmp_path / "training.json").read_text() == content


def test_a_weak_provision_comes_back_more_often_until_it_is_mastered(monkeypatch):
    # Only the choice of rule is under test, so the search for a design is left out.
    monkeypatch.setattr(generation, "exercise_on", lambda base, rule, *_, **__: rule.provision)

    def times_asked(progress):
        base, weights = rule_base(SERIES), progress.weights(SERIES)
        asked = [generation.make_exercise(base, Kind.FIND_FAULTS, 1, str(n), weights) for n in range(1000)]
        return asked.count("KE-25")

    progress = Progress()
    usual = times_asked(progress)
    progress.record(SERIES, 0, {"KE-25": 0})
    assert times_asked(progress) > 5 * usual
    for _ in range(4):
        progress.record(SERIES, 1, {"KE-25": 1})
    assert not progress.weak()
    assert times_asked(progress) < usual
