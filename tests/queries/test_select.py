"""Expected marks are those of the documents' keys and examples."""

import json
import math
from copy import deepcopy

import pytest
import yaml
from typer.testing import CliRunner

from normcheck import InputError, check, select
from normcheck.cli.app import app
from normcheck.facts.sections import walk
from normcheck.facts.types import inputs_of, without_positions
from normcheck.files.parsed import dotted
from normcheck.files.reader import read_file
from normcheck.folders import example_file
from normcheck.loading.design import load_file, load_mapping
from normcheck.queries.selection.expressions import compiled, required_of
from normcheck.rulebase.catalogue import document, rule_base, series_ids
from normcheck.rulebase.recipe import Pick, Together


def example(name, *without):
    data = deepcopy(read_file(example_file(name)).data)
    for key in without:
        *path, last = key.split(".")
        section = data
        for part in path:
            section = section[int(part) - 1] if part.isdigit() else section[part]
        del section[last]
    return data


def shed(seismicity=8, wind="II", height=12.6, span=24, step=12, **more):
    building = {
        "height": height,
        "spans": [span] * 2,
        "rafter_step": step,
        "walls": "hung",
        "bridge_cranes": False,
    }
    return {
        "series": "ke-01-56",
        "site": {"seismicity": seismicity, "wind_region": wind},
        "building": building | {"rafters": "steel" if span == 36 else "concrete"},
        "blocks": [{"length": 72}],
    } | more


def works(storeys, spans, seismicity, **more):
    return {
        "series": "iis20-1",
        "site": {
            "seismicity": seismicity,
            "wind_region": "III",
            "snow_region": "II",
            "winter_temperature": -35,
        },
        "building": {"spans": [6] * spans, "frame_step": 6, "floor_type": 1, "storeys": storeys}
        | {"heated": seismicity != 8, "aggression": "none"},
        "blocks": [{"length": 30}],
        "loads": {"floor": "1000 kgf/m2", "full_on_all_floors": False},
    } | more


def picked(result):
    return {each.key: each.value for each in result.selected}


def left(result):
    return {key: each.reason for each in result.not_selected for key in each.keys}


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--lang", "en"], catch_exceptions=False)


def saved(folder, design):
    (folder / "site.yaml").write_text(yaml.safe_dump(design, allow_unicode=True), encoding="utf-8")
    return folder / "site.yaml"


def steps_of(steps):
    for step in steps:
        yield from steps_of(step.picks) if isinstance(step, Together) else [step]
        yield from steps_of(getattr(step, "supposing", ()))


@pytest.mark.parametrize("series", series_ids())
def test_a_recipe_names_real_rules_and_keys_and_never_the_site(series):
    base = rule_base(series)
    recipe, inputs = base.series.select, inputs_of(base.series.design)
    if recipe is None:
        pytest.skip("the series selects nothing")
    assert set(recipe.loads) <= base.rules.keys()
    for step in steps_of(recipe.steps):
        rule = base.rules[step.rule]
        sources = [getattr(step, name, None) for name in ("when", "value", "among", "at_least")]
        for source in filter(None, sources):
            compiled(source, rule, base)
        if isinstance(step, Pick):
            assert {*step.meets, *step.unless_broken} <= base.rules.keys()
            assert rule.stage == "design" and not step.key.startswith("site.")
            if "{" not in step.key:
                assert step.key in inputs
                assert step.value or step.among or required_of(step.key, rule)


@pytest.mark.parametrize("series", series_ids())
def test_what_was_given_is_kept_and_the_yaml_reads_back(series, tmp_path):
    path = example_file(document(series).example)
    result = select(path, lang="ru")
    (tmp_path / "out.yaml").write_text(str(result), encoding="utf-8")
    written = load_file(tmp_path / "out.yaml").design
    assert written == load_mapping(result.design).design
    given, kept = ({dotted(key): value for key, value in walk(d)} for d in (load_file(path).design, written))
    assert all(kept[key] == value for key, value in given.items() if isinstance(value, str | int | float))
    assert not result.fails


def test_a_later_report_names_the_values_that_were_selected_and_no_others():
    design = select(shed()).design

    def named():
        trusted = check(design).trusted
        assert len({each.key for each in trusted}) == len(trusted)
        return {each.key: each.value for each in trusted if each.group == "Values selected by the program"}

    assert named()["rows.edge.lower_brace"] == design["rows"]["edge"]["lower_brace"]
    assert "loads.roof" in named() and "building.height" not in named()
    design["selected_keys"].remove("rows.edge.lower_brace")
    del design["rows"]["edge"]["upper_brace"]
    assert not named().keys() & {"rows.edge.lower_brace", "rows.edge.upper_brace"}
    design["selected_keys"].append("rows.edge")
    with pytest.raises(InputError, match="names no value"):
        check(design)


def test_braces_and_struts_follow_the_key_and_the_column_is_not_invented():
    result = select(shed())
    rows = result.design["rows"]
    marks = [
        [row[k] for k in ("upper_brace", "lower_brace", "strut", "end_strut", "connector")]
        for row in rows.values()
    ]
    assert marks == [["С60", "С52", "С76", "С76к", "МС2"], ["С61", "С52", "С77", "С77к", "МС3"]]
    assert "issue I" in left(result)["rows.edge.key_mark"]
    assert {"rows.edge.key_mark", "rows.edge.column", "loads.snow"} <= {
        each.key for each in result.report.needed
    }
    assert (result.report.verdict, result.fails) == ("incomplete", False)


def test_with_the_key_marks_the_design_conforms_and_columns_are_substituted():
    rows = {
        row: {"key_mark": mark, "key_wind_region": "II"}
        for row, mark in (("edge", "КДБ5"), ("middle", "КДБ9"))
    }
    result = select(shed(step=6, rows=rows, loads={"snow": "100 kgf/m2"}, details={"force_share": 0.5}))
    assert check(result.design).verdict == "pass"
    assert picked(result)["rows.edge.braced_column"] == "КДБ6-С8"
    assert picked(result)["blocks.1.braced_bays.edge"] == [6, 7]
    assert "strut" not in result.design["rows"]["middle"]


def test_the_region_of_a_key_already_read_is_not_asserted():
    chosen = picked(select(shed(wind="I", rows={"edge": {"key_mark": "КДБ5"}})))
    assert "rows.edge.key_wind_region" not in chosen and chosen["rows.middle.key_wind_region"] == "II"


def test_uneven_transfer_takes_a_stronger_strut():
    # Two thirds of 50.9 tf exceeds the 31.2 tf of the keyed С77; С78 carries 46 tf.
    assert picked(select(shed(details={"force_share": "2/3"})))["rows.middle.strut"] == "С78"


@pytest.mark.parametrize(("height", "span"), list(rule_base("ke-01-56").tables["most_spans"].rows))
def test_every_tabulated_shed_gets_its_keyed_parts(height, span):
    for seismicity, step in ((7, 6), (8, 12)):
        result = select(shed(seismicity, "I", height, span, step))
        assert not result.fails
        assert {"rows.edge.upper_brace", "rows.middle.lower_brace", "rows.edge.strut"} <= picked(
            result
        ).keys()


def test_a_keyed_part_that_fails_is_shown_and_exits_1(tmp_path):
    # Sheet 5, note 3: here the keyed strut С40 is not allowed in wind region IV.
    ran = run("select", saved(tmp_path, shed(7, "IV", 18, 36, 12)))
    assert ran.exit_code == 1
    assert "KE-S5d" in ran.stderr and "no conforming design" in ran.stdout


def test_a_wrong_mark_that_was_given_is_kept_and_fails():
    result = select(shed(rows={"edge": {"upper_brace": "С59"}}))
    assert result.design["rows"]["edge"]["upper_brace"] == "С59" and result.fails


def test_a_building_beyond_the_tables_gets_no_marks():
    result = select(shed(height=9.6))
    assert result.fails and "no such case" in left(result)["rows.edge.upper_brace"]


def test_frame_marks_are_those_of_the_sheet():
    whole = example("iis20-1-works.yaml")
    result = select(example("iis20-1-works.yaml", "marks", "slabs.marks", "steel", "details", "joint"))
    assert result.design["marks"] == whole["marks"] and result.design["steel"] == whole["steel"]
    assert result.report.verdict == "pass"
    # 500 mm is printed and 600 mm may be meant: only 600 mm holds either way, and the doubt is stated.
    embedment = next(each for each in result.selected if each.key == "details.embedment")
    assert (embedment.value, embedment.reading) == ("600 mm", "unsettled")


@pytest.mark.parametrize("sheet", list(rule_base("iis20-1").tables["frame_sheet"].rows)[::11])
def test_frames_across_the_album_break_nothing(sheet):
    family, count, first, upper, seismicity = sheet
    storeys = [first] + [upper] * (count - 1)
    result = select(
        works(storeys, 2 if family == "two" else 4, seismicity, erection={"grouted_at_once": False})
    )
    assert not result.fails
    assert picked(result)["erection.braces"] == [
        {3.6: "С1", 4.8: "С2", 6: "С3", 7.2: "С4"}[h] for h in storeys
    ]
    beams = [mark for key, mark in picked(result).items() if ".beams." in key]
    assert all(mark.endswith("/А") == (seismicity == 8) for mark in beams)


def test_a_mark_with_rival_readings_is_not_picked():
    base = rule_base("iis20-1")
    sheets = {
        row[""].value: key for key, row in base.tables["frame_sheet"].rows.items() if row[""].candidates
    }
    cell = next(cell for cell in base.tables["beam_mark"].cells() if len(cell.candidates) > 1)
    sheet, load, level, span = cell.key
    family, count, first, upper, seismicity = sheets[sheet]
    design = works([first] + [upper] * (count - 1), 2 if family == "two" else 4, seismicity)
    design["loads"]["floor"] = f"{load} kPa"
    reason = left(select(design))[f"marks.ordinary.beams.{level}.{span}"]
    assert "not settled" in reason and all(str(mark) in reason for mark in cell.candidates)


def test_a_deck_roof_gets_the_trusses_of_the_printed_example():
    keys = ("top_bracing", "top_bracing_bays", "bottom_truss_bays", "vertical_brace_bays")
    bare = ("details", "building.longitudinal_truss_rows", "rows.middle.vertical_brace", "rows.middle.strut")
    diagonal = "bottom_truss.members.support_diagonal.mark"
    result = select(example("1.460.3-15-shop.yaml", *bare, diagonal, *(f"blocks.1.{key}" for key in keys)))
    chosen = picked(result)
    assert len(chosen["blocks.1.top_bracing_bays"]) == 3
    assert (chosen["rows.middle.vertical_brace"], chosen[diagonal]) == ("ВС10", "б2")
    assert result.report.verdict == "pass"


def test_a_slab_roof_gets_the_braces_of_the_printed_example():
    result = select(example("1.460.3-15-printed-slabs.yaml", "rows", "blocks.1.vertical_brace_bays"))
    chosen = picked(result)
    assert len(chosen["blocks.1.vertical_brace_bays"]) == 4
    assert (chosen["rows.middle.vertical_brace"], chosen["rows.middle.strut"]) == ("ВС5", "а5")
    assert "illegible" in left(result)["rows.middle.post"] and not result.fails


def test_diaphragms_are_placed_and_the_lost_zone_is_not():
    result = select(example("1.220.1-4m-school.yaml", "diaphragms", "column_groups", "analogue"))
    assert sorted(each["direction"] for each in result.design["diaphragms"]) == list("XXYY")
    layout = [f.status for f in result.report.findings if f.rule in ("PF-04a/symmetry", "PF-04n", "PF-04p")]
    assert layout == ["pass"] * 3
    assert "document 02" in left(select(example("1.220.1-4m-school.yaml", "rigid_zones")))["rigid_zones"]


def test_a_space_frame_gets_tubes_and_bolts_that_pass():
    result = select(example("space-frames-sports-hall.yaml", "members", "slab.depth"))
    assert result.report.verdict == "pass" and picked(result)["slab.depth"] == "2.12 m"
    assert "maker's range" in str(result)
    # Nothing is grossly oversized: some bar works near its capacity.
    assert max(f.utilisation or 0 for f in result.report.findings if f.provision == "SF-2.155") > 0.8


def steel_of(result):
    return next(f.values["steel_mass"].value for f in result.loads if f.rule == "SF-4.6/steel")


def test_groups_of_bars_save_steel_and_each_gets_its_bolts():
    design = example("space-frames-sports-hall.yaml", "members")
    design["slab"]["plan"], design["columns"]["count"] = [18, 18], 24
    grouped, plain = select(design), select(design | {"sections": []})
    assert grouped.report.verdict == plain.report.verdict == "pass"
    assert all({"tube", "bolt", "bars"} <= each.keys() for each in grouped.design["sections"])
    assert steel_of(grouped) < 0.95 * steel_of(plain)
    # 84 top chords, 60 bottom ones and 144 braces, all of about 3 m, at 7850 kg/m³.
    tubes = [plain.design["members"][layer]["tube"] for layer in ("top", "bottom", "braces")]
    sizes = [map(float, tube.removesuffix(" mm").split("×")) for tube in tubes]
    areas = [math.pi * wall * (diameter - wall) / 1e6 for diameter, wall in sizes]
    by_hand = 7850 * 3 * sum(count * area for count, area in zip((84, 60, 144), areas, strict=True))
    assert steel_of(plain) == pytest.approx(by_hand, rel=1e-3)


def test_a_stated_profile_and_own_groups_are_sized_in_their_families():
    profiles = {"top": "square_tube", "bottom": "paired_angles", "braces": "angle"}
    design = example("space-frames-sports-hall.yaml") | {
        "members": {layer: {"profile": profile} for layer, profile in profiles.items()},
        "sections": [{"bars": [1, 2], "profile": "channel"}, {"bars": [3], "section": "I 30"}],
    }
    design["slab"] |= {"system": "individual", "joints": "welded", "node": "gusset", "plan": [12, 12]}
    result = select(design)
    chosen = [picked(result)[f"{key}.section"] for key in (*(f"members.{k}" for k in profiles), "sections.1")]
    assert [name[0] for name in chosen] == list("□2∟[")
    assert result.design["sections"][1]["section"] == "I 30" and not result.fails


def test_a_space_frame_that_no_tube_carries_fails():
    design = example("space-frames-sports-hall.yaml", "members")
    design["loads"]["permanent"] = {"normative": "90 kPa", "design": "100 kPa"}
    assert select(design).fails


@pytest.mark.parametrize("series", series_ids())
def test_a_design_of_its_series_alone_names_what_is_needed(series):
    result = select({"series": series})
    assert result.report.needed and not result.fails
    assert all(
        without_positions(each.key) in inputs_of(rule_base(series).series.design) for each in result.selected
    )


def test_json_is_the_design_itself(tmp_path):
    site, out = saved(tmp_path, shed(name='Цех "А": #1\x1b')), tmp_path / "out.json"
    ran = run("select", site, "--format", "json")
    design = json.loads(ran.stdout)
    assert (ran.exit_code, design["site"]["seismicity"], design["building"]["bridge_cranes"]) == (0, 8, False)
    assert "issue I" in ran.stderr
    for target in (out, out.with_suffix(".yaml")):
        assert run("select", site, "-o", target).exit_code == 0
        assert load_file(target).design == load_mapping(design).design


def test_bad_input_and_bad_targets_are_refused(tmp_path):
    site = saved(tmp_path, shed())
    before = site.read_bytes()
    assert run("select", site, "-o", site).exit_code == 2 and site.read_bytes() == before
    assert run("select", site, "-o", tmp_path / "out.xlsx").exit_code == 2
    assert run("select", tmp_path / "absent.yaml").exit_code == 2
    with pytest.raises(InputError, match="unknown key"):
        select(shed(bloks=[]))


def test_foundation_loads_are_filled_only_where_that_section_is_begun():
    assert "foundations" not in select(shed()).design
    base = {"horizontal": "10 tf", "vertical": "100 tf", "moment": "50 tf*m"}
    chosen = picked(select(shed(foundations={"edge": {"issue_1": base}})))
    # Clause 16: 1.2 times issue I. Sheet 4: 13.3 tf, and 1 tf of wind times 1.3 for region II.
    assert chosen["foundations.edge.transverse.moment"] == "60 tf*m"
    assert chosen["foundations.edge.longitudinal.horizontal"] == "14.6 tf"
    frames = select(example("iis20-1-works.yaml") | {"foundations": {"ordinary": {}}})
    assert "foundations.ordinary.edge.seismic.axial" in picked(frames) and not frames.fails


def test_a_table_that_the_design_names_is_written_into_it(tmp_path):
    (tmp_path / "nodes.csv").write_text("x,y,z\n0,0,0\n3,0,0\n0,3,0\n1,1,1\n", encoding="utf-8")
    result = select(saved(tmp_path, {"series": "space-frames", "nodes": "nodes.csv"}))
    assert [node.x for node in load_mapping(result.design).design.nodes] == [0, 3, 0, 1]
