# The ranges of the less usual systems.
rules:
  - provision: SF-2.90
    name: height
    title: {en: Height under a tied gable, ru: Высота здания с двускатной плитой}
    when: &tied slab.system == "tsniisk_tied"
    require: building.height <= kb.low_height
    otherwise: warning
    remedy: &other_system
      en: Choose a system whose range covers this building, or justify this one by calculation.
      ru: Выберите систему, область применения которой охватывает это здание, или обоснуйте применение расчётом.

  - provision: SF-2.90
    name: shape
    when: *tied
    let:
      span_to_rise: {is: span / variant.rise, symbol: l/f, en: span over rise, ru: отношение пролёта к стреле подъёма}
    require:
      all:
        - span_to_rise >= kb.rise_ratios[1]
        - span_to_rise <= kb.rise_ratios[2]
        - variant.ties >= kb.ties_to_a_block
    utilisation: false
    otherwise: warning
    remedy:
      en: "Give the gable a rise of {span / kb.rise_ratios[2]} to {span / kb.rise_ratios[1]}, and two ties a block."
      ru: "Примите стрелу подъёма от {span / kb.rise_ratios[2]} до {span / kb.rise_ratios[1]} и по две затяжки на блок."

  - provision: SF-2.90
    name: spans
    title: {en: Tied gables over several spans, ru: Двускатные плиты в многопролётном здании}
    when: slab.system == "tsniisk_tied" and building.multi_span
    require:
      all:
        - building.lanterns != "aeration"
        - site.winter_temperature >= kb.usual_cold
        - site.seismicity <= kb.moderate_seismicity
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.90
    name: uplift
    title: {en: Wind on a tied gable, ru: Ветер на двускатной плите}
    when: *tied
    manual: true
    note:
      en: Check the uneven load of wind along the slope, and uplift in erection or with large wall openings.
      ru: Проверьте неравномерную нагрузку от ветра вдоль ската и отсос при монтаже или больших стеновых проёмах.

  - provision: SF-2.94
    name: load
    when: &heavy slab.system == "tsniisk_heavy"
    require: slab_depth == kb.deep_block and rated_load <= kb.heavy_duty_load
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.94
    name: lattice
    title: {en: Bars of the heavy-duty block, ru: Стержни блока под тяжёлые нагрузки}
    when: *heavy
    require:
      all:
        - all(profile == "i_beam" for profile in profiles.bottom_profiles)
        - not (variant.thinned_lattice and building.suspended_cranes)
    otherwise: warning
    remedy:
      en: Make the bottom chords of I-beams, and keep the full lattice under cranes.
      ru: Выполните нижние пояса из двутавров и не разрежайте решётку при подвесных кранах.

  - provision: SF-2.94
    name: ceiling
    title: {en: Fixing of the ceiling, ru: Крепление подвесного потолка}
    when: *heavy
    require: not variant.ceiling_site_welded
    remedy: {en: "Fix the ceiling with bolts, dowels or clamps.", ru: "Крепите потолок болтами, дюбелями или хомутами."}

  - provision: SF-2.97
    name: equipment
    when: &long slab.system == "tsniisk_30"
    require:
      all:
        - building.lanterns != "aeration"
        - not building.roof_steps
        - when: building.suspended_cranes
          check: cranes.supports == 1 and cranes.runways == "across" and cranes.suspended_capacity <= kb.light_crane
    remedy: *other_system

  - provision: SF-2.97
    name: load
    title: {en: Load on the 30 m block, ru: Нагрузка на блок 30 м}
    when: *long
    require: rated_load <= kb.block_load
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.97
    name: lattice
    title: {en: Lattice of the 30 m block, ru: Решётка блока 30 м}
    when: *long
    require: not variant.thinned_lattice
    otherwise: warning
    remedy: {en: Keep the full lattice., ru: Не разрежайте решётку.}

  - provision: SF-2.100
    name: site
    when: &sparse slab.system == "tsniisk_sparse"
    require:
      all:
        - site.snow_region in kb.regions_to_4
        - site.wind_region in kb.regions_to_4
        - site.seismicity <= kb.moderate_seismicity
        - site.winter_temperature >= kb.usual_cold
        - building.height <= kb.sparse_height
        - rated_load <= max(kb.sparse_loads)
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.100
    name: block
    title: {en: Geometry and deck of the sparse block, ru: Геометрия и настил разреженного блока}
    when: *sparse
    let:
      least_deck:
        is: kb.single_span_deck if variant.deck_spans == 1 and site.snow_region == "IV" else kb.continuous_deck
        symbol: h_min
        en: least depth of the deck
        ru: наименьшая высота волны настила
    require:
      all:
        - has_block_plan
        - slab_depth == kb.deep_block
        - variant.chord_step == kb.sparse_chord_step
        - variant.deck_depth >= least_deck
    otherwise: warning
    remedy:
      en: Use a 12×18 or 12×24 m block, 2 m deep, with top chords at 4 m and a 60 mm deck, or 80 mm in single spans in snow region IV.
      ru: Примените блок 12×18 или 12×24 м высотой 2 м, с верхними поясами через 4 м и настилом 60 мм, а однопролётным в IV снеговом районе — 80 мм.

  - provision: SF-2.100
    name: equipment
    title: {en: Cranes and lanterns with the sparse block, ru: Краны и фонари при разреженном блоке}
    when: *sparse
    require:
      all:
        - not building.roof_steps
        - building.lanterns != "aeration"
        - {when: building.bridge_cranes, check: cranes.bridge_capacity <= kb.sparse_bridge_crane}
        - when: building.suspended_cranes
          check:
            all:
              - cranes.per_runway == 1
              - {when: span <= kb.short_span, check: cranes.suspended_capacity <= kb.usual_suspended_crane}
              - {when: span > kb.short_span, check: cranes.suspended_capacity <= kb.light_crane and cranes.supports == 3}
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.101
    name: depth
    when: slab.system in ["light_industry", "kislovodsk_rolled"]
    require:
      all:
        - {when: slab.system == "light_industry", check: slab_depth == kb.light_industry_depth}
        - {when: slab.system == "kislovodsk_rolled", check: slab_depth == kb.block_depth and slab_cell == kb.serial_cell}
    otherwise: warning
    remedy:
      en: Make the block for light industry 3 m deep, and the rolled Kislovodsk slab 1.5 m with 3 m cells.
      ru: Примите высоту блока для лёгкой промышленности 3 м, а плиты «Кисловодск» из проката — 1,5 м при ячейке 3 м.

  - provision: SF-2.101
    name: lattice
    title: {en: Crossed lattice, ru: Перекрёстная решётка}
    when: slab.system == "light_industry"
    require: variant.crossed_lattice
    otherwise: warning
    remedy: {en: Cross the braces so that a tie holds each strut., ru: "Примените перекрёстную решётку, чтобы растянутый раскос удерживал сжатый."}

  - provision: SF-2.106
    when: slab.system == "plane_trusses"
    require:
      all:
        - when: side_ratio < kb.cross_bar_ratios[1]
          check: variant.truss_slope == 90*deg
        - when: side_ratio >= kb.cross_bar_ratios[1]
          check:
            all:
              - variant.truss_slope >= kb.fold_slopes[1]
              - variant.truss_slope <= kb.fold_slopes[2]
              - side_ratio > kb.cross_bar_ratios[2] or variant.cross_bars
    utilisation: false
    otherwise: warning
    remedy:
      en: Stand the trusses upright below a side ratio of 1.2; above it lean them at 30° to 45°, with cross bars up to 1.5.
      ru: При отношении сторон менее 1,2 ставьте фермы вертикально, при большем — под 30–45°, а до 1,5 — с доборными стержнями.

  - provision: SF-2.120
    name: size
    when: &folding slab.system == "folding"
    require:
      any:
        - max(slab_plan) <= kb.one_way_folding
        - max(slab_plan) <= kb.two_way_folding and variant.folds_both_ways
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.120
    name: load
    title: {en: Load on a folding slab, ru: Нагрузка на складывающуюся плиту}
    when: *folding
    require: rated_load <= kb.folding_load
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.125
    name: load
    when: &timber slab.system in ["tsniisk_timber", "marhi_timber"]
    require:
      all:
        - site.seismicity <= kb.moderate_seismicity
        - rated_load <= kb.timber_load[slab.system]
    remedy: *other_system

  - provision: SF-2.125
    name: equipment
    title: {en: "Cranes, lanterns and rods with timber", ru: "Краны, фонари и прутки в плитах с древесиной"}
    when: *timber
    require:
      all:
        - not building.roof_steps
        - building.lanterns != "aeration"
        - {when: building.bridge_cranes, check: cranes.bridge_capacity <= kb.timber_bridge_crane}
        - {when: building.suspended_cranes, check: cranes.suspended_capacity <= kb.usual_suspended_crane}
        - {when: slab.system == "marhi_timber", check: variant.rods_match_tubes}
    remedy: *other_system

  - provision: SF-2.131
    name: site
    when: &concrete slab.system == "concrete_slab"
    require:
      all:
        - is_corner_block
        - site.snow_region in kb.regions_to_4
        - site.wind_region in kb.regions_to_4
        - site.seismicity <= kb.concrete_seismicity
        - site.winter_temperature >= kb.usual_cold
        - building.height <= kb.low_height
        - rated_load <= kb.concrete_load
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.131
    name: equipment
    title: {en: "Cranes, concrete and joints", ru: "Краны, плита и швы"}
    when: *concrete
    require:
      all:
        - variant.slab_thickness <= kb.concrete_thickness
        - building.lanterns != "aeration"
        - {when: building.multi_span and details.thermal_joints, check: not block_details.sliding_joints}
        - {when: building.bridge_cranes, check: cranes.bridge_capacity <= kb.concrete_bridge_crane}
        - when: building.suspended_cranes
          check:
            all:
              - cranes.per_runway <= 2
              - cranes.suspended_capacity <= (kb.usual_suspended_crane if cranes.per_runway == 1 else kb.light_crane)
    otherwise: warning
    remedy: *other_system
