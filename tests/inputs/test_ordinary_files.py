"""Slips that must give the clean file's result, or a message that names the cause."""

import pytest

from normcheck import InputError
from normcheck.loading.design import load_bytes

START = "series: ke-01-56\n"


def loaded(text, name="d.yaml", encoding="utf-8"):
    return load_bytes(text.encode(encoding), name)


@pytest.mark.parametrize(
    "spans", ["[4,8, 4,8]", "[7,2]", "[4,8,4,8]", "[ 7,2 ]", "[6, 7,2]", "[7,2 m]", "[6.0,7,2]"]
)
def test_a_decimal_comma_among_lengths_is_refused(spans):
    with pytest.raises(InputError, match=r"d.yaml:2: [Bb]uilding.spans: .* reads as two numbers"):
        loaded(f"{START}Building: {{spans: {spans}}}")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("d.toml", 'series = "ke-01-56"\n[building]\nspans = [7,2]'),
        ("d.toml", 'series = "ke-01-56"\n[building]\nspans = [4,8, 4,8]'),
        ("d.json", '{"series": "ke-01-56",\n"building":\n{"spans": [4,8, 4,8]}}'),
    ],
)
def test_the_other_formats_have_the_same_trap(name, text):
    with pytest.raises(InputError, match=r":3: building.spans: .* reads as two numbers"):
        loaded(text, name)


def test_commas_that_cannot_be_decimal_are_left_alone():
    assert loaded(START + "blocks: [{braced_bays: {edge: [2,5]}}]").design.blocks[0].braced_bays.edge == [
        2,
        5,
    ]
    assert loaded(START + "building: {spans: [7.2,6.0]}").design.building.spans == [7.2, 6]
    assert loaded(START + "building:\n spans:\n - 7,2").design.building.spans == [7.2]
    assert loaded("series: space-frames\nslab: {plan: [24,18]}").design.slab.plan == [24, 18]
    assert loaded('{"series":"ke-01-56","building":{"spans":[7,2]}}', "d.json").design.building.spans == [
        7,
        2,
    ]


def test_keys_in_any_case_and_spacing():
    clean = loaded(START + "building: {bridge_cranes: no}\nblocks: [{length: 72}]")
    typed = '\ufeff\ufeffSeries : " КЭ-01-56"\nBUILDING:\n\u2009Bridge cranes: НЕТ\u200b\n"blocks ": [{Length: 72}]'
    assert loaded(typed).design.model_dump(exclude={"series"}) == clean.design.model_dump(exclude={"series"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (START + "site:\n  seismicity: 8\n  Seismicity: 7", ":4: site.Seismicity: the key is given twice"),
        (START + "Series: iis20-1", "given twice"),
        (START + "Format: 2", "upgrade Normcheck"),
        (START + "Blocks:\n- Length: 72\n- Length: -1", ":4: blocks.2.length: must be greater"),
        (START + "".join(f"key{n}: 1\n" for n in range(5000)), "more than these 100 faults"),
    ],
    ids=range(5),
)
def test_mending_keys_hides_no_fault(text, cause):
    with pytest.raises(InputError, match=cause):
        loaded(text)


@pytest.mark.parametrize("mark", ["С52", "С76к", "КДБ6-С8", "МС2", "М31"])
def test_a_lone_mark_in_windows_1251_is_read_and_the_report_says_so(mark):
    submission = loaded(f"{START}rows: {{edge: {{strut: {mark}}}}}", encoding="cp1251")
    assert str(submission.design.rows.edge.strut) == mark
    assert "Windows-1251" in submission.sources[0].en


@pytest.mark.parametrize("encoding", ["koi8-r", "cp866"])
@pytest.mark.parametrize("mark", ["С52", "с52", "С76к", "КДБ-6", "кдб6", "МС2", "мс2", "М31", "м31", "Э42"])
def test_a_lone_mark_in_another_code_page_never_becomes_another_mark(mark, encoding):
    text = f"{START}rows: {{edge: {{strut: {mark}}}}}"
    if encoding == "koi8-r" or mark == "с52":
        with pytest.raises(InputError, match="save the file as UTF-8"):
            loaded(text, encoding=encoding)
    else:
        submission = loaded(text, encoding=encoding)
        assert (str(submission.design.rows.edge.strut), submission.sources[0].en[-3:]) == (mark, "866")


@pytest.mark.parametrize(
    "line", ["loads: {roof: 0.4 тс/m2}", "name: СКЛАД № 2", "building: {rafters: сталь}"]
)
def test_a_little_russian_in_the_dos_code_page(line):
    assert loaded(START + line, encoding="cp866").design == loaded(START + line).design


@pytest.mark.parametrize(
    "line", ["loads: {roof: 400 кгс/м2}", "name: СКЛАД № 2", "building: {height: 9 м}", "# —"]
)
def test_a_little_russian_in_windows_1251(line):
    assert loaded(START + line, encoding="cp1251").design == loaded(START + line).design


@pytest.mark.parametrize("roof", ["400 кгc/м2", "400 кг/кв.м", "0,4 Tс/кв. м"])
def test_units_with_look_alikes_and_in_words(roof):
    assert loaded(f"{START}loads:\n roof: {roof}").design.loads.roof == pytest.approx(3.92266)


def test_a_file_beyond_the_limits_is_refused():
    with pytest.raises(InputError, match="larger than 64 MB"):
        load_bytes(bytes(64 * 2**20 + 1), "d.yaml")
    with pytest.raises(InputError, match="nested more than"):
        loaded("a." * 100_000 + "a = 1", "d.toml")
    with pytest.raises(InputError, match="one word or number"):
        loaded("series = 0x" + "f" * 9000, "d.toml")


def test_western_accents_are_not_taken_for_russian():
    submission = loaded(START + "name: Dépôt\nloads: {roof: 4 kN/m²}", encoding="cp1252")
    assert (submission.name, submission.design.loads.roof) == ("Dépôt", 4)


def test_letters_that_macos_stores_in_two_parts():
    assert loaded(START + "name: Цех стальнои\u0306").name == "Цех стальной"
