# Kislovodsk and MArchI slabs.
rules:
  - provision: SF-2.53
    name: section
    title: {en: Section of a Kislovodsk slab, ru: Сечение плиты «Кисловодск»}
    when: &kislovodsk slab.system == "kislovodsk"
    require:
      all:
        - slab_cell == kb.serial_cell
        - abs(slab_depth - kb.serial_depth[kb.serial_cell]) <= kb.size_rounding
        - slab.roofing_on == "purlins"
    utilisation: false
    remedy: &typical_slab
      en: Use a typical slab, or design it as MArchI or individual.
      ru: Примените типовую плиту либо запроектируйте её как «МАрхИ» или индивидуальную.

  - provision: SF-2.53
    name: plan
    title: {en: Plan of a Kislovodsk slab, ru: План плиты «Кисловодск»}
    when: *kislovodsk
    require:
      all:
        - side_ratio == 1 and listed(kb.kislovodsk[slab_plan[1]].column_step)
        - support_kind in ["columns", "other"]
        - all(step == kb.kislovodsk[slab_plan[1]].column_step for step in column_steps)
    remedy: *typical_slab

  - provision: SF-2.53
    name: capitals
    title: {en: Capitals of a Kislovodsk slab, ru: Капители плиты «Кисловодск»}
    when: &typical_plan slab.system == "kislovodsk" and listed(kb.kislovodsk[slab_plan[1]].column_step)
    require: slab.capitals == kb.kislovodsk[slab_plan[1]].with_capitals
    remedy:
      en: Slabs of 30 and 36 m stand on capitals, and those of 27 and 33 m on their bottom nodes.
      ru: Плиты 30 и 36 м опираются через капители, а 27 и 33 м — нижними узлами.

  - provision: SF-2.53
    name: load
    title: {en: Load on a Kislovodsk slab, ru: Нагрузка на плиту «Кисловодск»}
    when: *typical_plan
    let:
      typical: kb.kislovodsk[slab_plan[1]]
    show:
      load_class:
        is: typical.light if rated_load <= typical.light else typical.heavy
        symbol: q_0
        en: load class of the slab
        ru: расчётная нагрузка типовой плиты
    require: rated_load <= typical.heavy
    remedy: &lighten
      en: Lighten the roof, or choose another system.
      ru: Уменьшите нагрузку или выберите другую систему.

  - provision: SF-2.54a
    name: site
    when: *kislovodsk
    require:
      all:
        - site.snow_region in kb.regions_to_4
        - site.wind_region in kb.regions_to_4
        - site.seismicity <= kb.greatest_seismicity
        - site.winter_temperature >= kb.usual_cold
        - {when: not building.heated, check: site.winter_temperature >= kb.kislovodsk_unheated_cold}
        - not building.bridge_cranes
    otherwise: warning
    remedy: &other_system
      en: Choose a system whose range covers this building, or justify this one by calculation.
      ru: Выберите систему, область применения которой охватывает это здание, или обоснуйте применение расчётом.

  - provision: SF-2.54a
    name: building
    title: {en: Building under a Kislovodsk slab, ru: Здание под плитой «Кисловодск»}
    when: *kislovodsk
    require:
      all:
        - not building.multi_span
        - building.lanterns != "aeration"
        - building.aggression in ["none", "weak"]
        - when: building.suspended_cranes
          check: cranes.suspended_capacity <= kb.kislovodsk_crane and span <= kb.short_span
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.54b
    when: slab.system == "kislovodsk" and building.multi_span
    require: not building.roof_steps and building.lanterns != "aeration" and details.slab_gap == kb.kislovodsk_gap
    remedy:
      en: "Level the roof, use rooflights only, and set the slabs {kb.kislovodsk_gap} apart."
      ru: "Устраните перепады, оставьте только зенитные фонари и поставьте плиты через {kb.kislovodsk_gap}."

  - provision: SF-2.59
    when: &marhi slab.system == "marhi"
    require: chord_length == kb.serial_cell or (chord_length in kb.marhi_bars and given(details.short_bars_reason))
    otherwise: warning
    remedy:
      en: Use 3 m bars, or bars of 1.5 or 2 m with the reason stated in details.short_bars_reason.
      ru: Примените стержни 3 м либо 1,5 или 2 м, указав причину в details.short_bars_reason.

  - provision: SF-2.60
    name: site
    when: *marhi
    show:
      in_production:
        is: listed(kb.marhi_plans[min(slab_plan), max(slab_plan)])
        en: the plan is one of those in production
        ru: размеры плиты освоены производством
    require:
      all:
        - rated_load <= kb.marhi_load
        - site.snow_region in kb.regions_to_4
        - site.wind_region in kb.regions_to_4
        - site.seismicity <= kb.greatest_seismicity
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.60
    name: depth
    title: {en: Depth of a MArchI slab, ru: Высота плиты «МАрхИ»}
    when: *marhi
    require:
      all:
        - listed(kb.serial_depth[chord_length])
        - abs(slab_depth - kb.serial_depth[chord_length]) <= kb.size_rounding
    utilisation: false
    otherwise: warning
    remedy:
      en: Slabs in production are 2.12 m deep with 3 m cells, or 1.41 m with 2 m cells.
      ru: Освоены плиты высотой 2,12 м с ячейкой 3 м и высотой 1,41 м с ячейкой 2 м.

  - provision: SF-2.60
    name: cranes
    title: {en: Cranes under a MArchI slab, ru: Грузоподъёмность кранов под плитой «МАрхИ»}
    when: &marhi_cranes slab.system == "marhi" and building.suspended_cranes
    require: cranes.suspended_capacity <= kb.marhi_special_crane
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.60
    name: scheme
    title: {en: Scheme for a heavy crane, ru: Схема под тяжёлый кран}
    when: slab.system == "marhi" and building.suspended_cranes and cranes.suspended_capacity > kb.usual_suspended_crane
    manual: true
    note:
      en: Only some schemes, which the document does not name, take over 3.2 t. Check the maker's drawings.
      ru: Краны тяжелее 3,2 т допускают лишь отдельные схемы, не названные в документе. Сверьтесь с чертежами завода.

  - provision: SF-2.63
    when: slab.system == "marhi" and chord_length == kb.serial_cell
    let:
      tier_count: {is: details.tiers if given(details.tiers) else 1, en: tiers, ru: число ярусов}
    require: span <= kb.marhi_span[tier_count] or (tier_count > 1 and details.under_trussed)
    otherwise: warning
    remedy:
      en: Shorten the span, or add a tier (details.tiers) and, beyond 72 m, under-trussing.
      ru: Уменьшите пролёт или добавьте ярус (details.tiers), а при пролёте более 72 м — и шпренгель.

  - provision: SF-2.65
    name: drains
    title: {en: Inner drains, ru: Водосточные воронки}
    when: slab.system == "marhi" and details.inner_drains
    require: details.drains_near_supports and details.drain_to_node <= kb.drain_distance
    remedy: {en: Move the drains to top nodes near the supports., ru: Перенесите воронки к верхним узлам вблизи опор.}

  - provision: SF-2.65
    name: rooflights
    title: {en: Size of the rooflights, ru: Размер зенитных фонарей}
    when: slab.system == "marhi" and building.lanterns == "rooflights"
    require: lantern.width == chord_length
    otherwise: warning
    remedy: {en: Make a rooflight one cell in size., ru: Примите зенитный фонарь размером в ячейку.}

  - provision: SF-2.65
    name: cover
    title: {en: Cover of the thermal joint, ru: Нащельник температурного шва}
    when: slab.system == "marhi" and building.multi_span and details.thermal_joints
    require: details.joint_cover >= kb.joint_cover
    otherwise: warning
    remedy: {en: "Use galvanised steel of {kb.joint_cover}.", ru: "Примените оцинкованную сталь толщиной {kb.joint_cover}."}

  - provision: SF-2.67a
    name: supports
    when: *marhi_cranes
    let:
      crane_supports:
        is: 2 if span <= kb.short_span else 3
        en: supports that the crane needs
        ru: требуемое число опор крана
    require: cranes.supports == crane_supports or cranes.supports == 1
    remedy: {en: "Use a crane on {crane_supports} supports.", ru: "Примените кран на {crane_supports} опорах."}

  - provision: SF-2.67a
    name: overhang
    title: {en: Cranes under an overhang, ru: Краны под консолью}
    when: slab.system == "marhi" and building.suspended_cranes and overhang > 0*m
    require: not cranes.under_free_overhang
    otherwise: warning
    remedy: {en: Keep the crane within the span., ru: Ограничьте зону крана пролётом.}

  - provision: SF-2.67b
    when: *marhi_cranes
    require:
      all:
        - cranes.spreader_beam
        - cranes.bolt_diameter >= kb.runway_bolt
        - cranes.bolts_of_40x
        - cranes.shims
    remedy:
      en: "Hang the runways from shimmed spreader beams, on 40Х bolts of at least {kb.runway_bolt}."
      ru: "Подвесьте пути через распределительные балки с шайбами, на болтах из стали 40Х не менее {kb.runway_bolt}."
