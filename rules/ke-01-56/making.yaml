# Details that the design may state. One that it leaves out stays on the checklist.
methods:
  steel_grade:
    en: Dots and the later category number are dropped, so ВСт.3кп and ВСт3кп2 are both ВСт3кп.
    ru: Точки и позднейший номер категории отбрасываются, поэтому ВСт.3кп и ВСт3кп2 — это ВСт3кп.

rules:
  - {provision: KE-17b, manual: true, when: not given(details.walls)}

  - provision: KE-17b
    name: stated
    when: given(details.walls)
    require:
      all:
        - details.walls.sliding_fixings
        - details.walls.seismic_joints
    remedy:
      en: Let the fixings slide along the wall, and run the horizontal joints right round the building.
      ru: Сделайте крепления подвижными вдоль стены и устройте горизонтальные швы по всему периметру.

  - {provision: KE-S9, manual: true, when: not given(details.plates)}

  - provision: KE-S9
    name: stated
    when: given(details.plates)
    let:
      grade: {is: steel_grade(details.plates.steel), en: steel in the project, ru: сталь в проекте}
    require:
      all:
        - grade == kb.steel or grade in kb.calmer_steels
        - details.plates.electrode == kb.electrode
        - details.plates.weld >= kb.plate_weld
        - details.plates.meshes_spot_welded
    remedy:
      en: Specify {kb.steel} steel, {kb.electrode} electrodes, {kb.plate_weld} welds and spot-welded meshes.
      ru: Назначьте сталь {kb.steel}, электроды {kb.electrode}, швы {kb.plate_weld} и точечную сварку сеток.

  - {provision: KE-S10, manual: true, when: not given(details.braces)}

  - provision: KE-S10
    name: stated
    when: given(details.braces) and site.seismicity != 7
    let: &grade
      grade: {is: steel_grade(details.braces.steel), en: steel in the project, ru: сталь в проекте}
    require: &as_drawn
      all:
        - grade == kb.steel or grade in kb.calmer_steels
        - details.braces.hole == kb.brace_hole
        - details.braces.weld >= kb.brace_weld
        - details.braces.edge_distance >= kb.brace_edge_distance
    remedy:
      en: Specify {kb.steel} steel, {kb.brace_hole} holes, {kb.brace_weld} welds and {kb.brace_edge_distance} edge distances.
      ru: Назначьте сталь {kb.steel}, отверстия {kb.brace_hole}, швы {kb.brace_weld} и обрезы {kb.brace_edge_distance}.

  - provision: KE-S10
    name: issue-2
    when: given(details.braces) and site.seismicity == 7
    let: *grade
    require: *as_drawn
    otherwise: undecided
    remedy:
      en: These differ from sheets 10 to 33. The braces of seismicity 7 are drawn in issue II, which we lack; confirm them there.
      ru: Данные отличаются от листов 10–33. Связи для 7 баллов разработаны в выпуске II, которого у нас нет; сверьте по нему.
