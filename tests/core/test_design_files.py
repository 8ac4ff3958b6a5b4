import json

import pytest

from harness import example
from normcheck import InputError, check
from normcheck.folders import example_file

WAREHOUSE = (example_file("ke-01-56-warehouse.yaml")).read_text(encoding="utf-8")


@pytest.fixture
def problems(tmp_path):
    def found(content, name="design.yaml"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        with pytest.raises(InputError) as refusal:
            check(tmp_path / name)
        assert all(
            problem.file == str(tmp_path / name) and problem.cause.ru for problem in refusal.value.problems
        )
        return [(problem.line, problem.key, problem.cause.en) for problem in refusal.value.problems]

    return found


def test_every_fault_is_reported_at_once_with_its_line(problems):
    found = problems(
        "series: ke-01-56\n"
        "site: {seismicity: 8, seismicity: 7}\n"
        "building:\n"
        "  height: -12.6\n"
        "  brige_cranes: no\n"
        "  rafter_step: 12\n"
        "  spans: [24, .nan]\n"
        "blocks:\n"
        "  - length: 72\n"
        "    braced_bays: {edge: [7]}\n"
        "loads:\n"
        "  roof: 400\n"
        "  snow: 100 kN\n"
        "  electrode: Э42\n"
    )
    expected = [
        (2, "site.seismicity", "given twice"),
        (4, "building.height", "greater than 0"),
        (5, "building.brige_cranes", "did you mean “bridge_cranes”"),
        (7, "building.spans.2", "not a finite number"),
        (10, "blocks.1.braced_bays.edge", "bay 7 lies beyond the block"),
        (12, "loads.roof", "needs its unit"),
        (13, "loads.snow", "wrong unit"),
        (14, "loads.electrode", "belongs under “details”"),
    ]
    assert [(line, key) for line, key, _ in found] == [(line, key) for line, key, _ in expected]
    assert all(cause in said for (_, _, said), (_, _, cause) in zip(found, expected, strict=True))


def test_json_faults_have_lines(problems):
    found = problems(
        '{"series": "ke-01-56",\n\t"blocks": [{"length": 72},\n{"length": NaN}],\n"name": "a", \n"name": "{b"}',
        "d.json",
    )
    assert [(line, key) for line, key, _ in found] == [(3, "blocks.2.length"), (5, "name")]


def test_toml_faults_have_lines(problems):
    found = problems(
        'series = "ke-01-56"\n[[blocks]]\nlength = 72\n[[blocks]]\nlength = -1\n[blocks.braced_bays]\nedge = [0]',
        "d.toml",
    )
    assert [(line, key) for line, key, _ in found] == [
        (5, "blocks.2.length"),
        (7, "blocks.2.braced_bays.edge.1"),
    ]


@pytest.mark.parametrize(
    ("name", "content", "line", "cause"),
    [
        ("d.yaml", "series: ke-01-56\nsite: {seismicity: 8\nname: x", 3, "YAML syntax"),
        ("d.yaml", "series: ke-01-56\nsite:\n\tseismicity: 8", 3, "YAML syntax: indent with spaces"),
        ("d.yaml", "series: ke-01-56\nname: a\x07", 2, "YAML syntax"),
        ("d.yaml", "series: ke-01-56\n---\nseries: ke-01-56", 2, "second YAML document"),
        ("d.yaml", "series: ke-01-56\nsite: &a {site: *a}", 2, "no anchor"),
        ("d.yaml", "series: " + "[" * 50 + "]" * 50, 1, "nested more than"),
        ("d.yaml", "series: ke-01-56\nbuilding: {spans: [7,2, 7,2]}", 2, "reads as two numbers"),
        ("d.yaml", "series: ke-01-56\nbuilding: {height: 12,6}", 2, "write decimals there with a point"),
        ("d.yaml", "series: ke-01-56\nblocks: {length: 72}", 2, "expected a list"),
        ("d.yaml", "series: ke-01-56\nsite: 8", 2, "expected keys with values"),
        ("d.yaml", "name: x\nseries: ke-01-57", 2, "unknown series"),
        ("d.yaml", "name: x", 1, "name the series"),
        ("d.yaml", "series: ke-01-56\nformat: 2", 2, "upgrade Normcheck"),
        ("d.yaml", "series: ke-01-56\nstages: []", 2, "at least 1"),
        ("d.yaml", "- 1", 1, "a design is a set of keys"),
        ("d.yaml", "# nothing", None, "empty"),
        ("d.yaml", b"\x89PNG\r\n\x1a\n\x98\x98", None, "a picture"),
        ("d.json", '{"series": "ke-01-56",\n}', 2, "JSON syntax"),
        ("d.json", "[" * 100_000, None, "nested more than"),
        ("d.toml", 'series = "ke-01-56"\nname = ', 2, "TOML syntax"),
        ("d.toml", 'series = "ke-01-56"\nseries = "x"\n', 2, "given twice"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_file_that_cannot_be_read(problems, name, content, line, cause):
    ((found_line, _, said),) = problems(content, name)
    assert found_line == line
    assert cause in said


def test_aliases_cannot_blow_a_file_up(problems):
    levels = "".join(f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 10)}]\n" for i in range(1, 12))
    assert "aliases expand" in problems("a0: &a0 [x]\n" + levels)[0][2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "склад.yaml").write_bytes(WAREHOUSE.replace("\n", "\r\n").encode(encoding))
    assert check(tmp_path / "склад.yaml").findings == check(example("ke-01-56-warehouse.yaml")).findings


def test_another_code_page_is_not_guessed(problems):
    assert "save the file as UTF-8" in problems(WAREHOUSE.encode("koi8-r"))[0][2]


def test_the_three_formats_give_one_report(tmp_path):
    design = {
        "series": "ke-01-56",
        "site": {"seismicity": 8},
        "building": {"bridge_cranes": False},
        "blocks": [{"length": 84.0}],
    }
    files = {
        "d.json": json.dumps(design),
        "d.yml": "series: КЭ-01-56\nsite: {seismicity: 8}\n"
        "building: {bridge_cranes: no, height: }\nblocks: [{length: 84}]",
        "d.toml": 'series = "ke-01-56"\nsite.seismicity = 8\n'
        "[building]\nbridge_cranes = false\n[[blocks]]\nlength = 84",
    }
    assert check(design).verdict == "fail"
    for name, content in files.items():
        (tmp_path / name).write_text(content, encoding="utf-8")
        assert check(tmp_path / name).findings == check(design).findings
