# Slabs, girders and axial forces, as the selection example finds them.
terms:
  floor_load: {symbol: q, en: design load on a floor slab, ru: расчётная нагрузка на плиту перекрытия}
  roof_load: {symbol: q_r, en: design load on a roof slab, ru: расчётная нагрузка на плиту покрытия}
  tributary: {symbol: a, en: tributary width, ru: грузовая ширина}
  girder_load: {symbol: w, en: design load on the girder, ru: расчётная нагрузка на ригель}
  cluster_force: {symbol: N_1, en: axial force on the cluster, ru: продольная сила на куст свай}
  first_span: {symbol: l_н, en: first slab span, ru: первый пролёт плит}
  last_span: {symbol: l_к, en: last slab span, ru: последний пролёт плит}
  span_pairs: {symbol: Σl, en: sums of neighbouring slab spans, ru: суммы смежных пролётов плит}
  bay: {en: bay, ru: пролёт}
  carried: {symbol: G, en: weight of roof and walls, ru: вес покрытия и стен}

rules:
  - provision: PF-06a
    name: floor-slab
    title: {en: Slabs over the crawl space, ru: Плиты перекрытия над подпольем}
    let:
      floor_load: kb.permanent_factor * (loads.floor_finish + loads.floor)
    require: floor_load <= ratings.floor_slab
    remedy:
      en: Use slabs rated for at least {floor_load}.
      ru: Примените плиты с несущей способностью не менее {floor_load}.

  - provision: PF-06a
    name: roof-slab
    title: {en: Roof slabs, ru: Плиты покрытия}
    derive:
      roof_load: loads.roofing + kb.snow_factor * loads.snow
    require: roof_load <= ratings.roof_slab
    remedy:
      en: Use slabs rated for at least {roof_load}.
      ru: Примените плиты с несущей способностью не менее {roof_load}.

  - provision: PF-06a
    name: edge-girder
    title: {en: Edge roof girders, ru: Крайние ригели покрытия}
    let:
      first_span: building.slab_spans[1]
      last_span: building.slab_spans[-1]
      tributary: max(first_span, last_span) / 2
      girder_load: &girder_load (kb.own_weight_factor * loads.roof_slabs + roof_load) * tributary
    require: girder_load <= ratings.edge_roof_girder
    remedy: &stronger_girder
      en: Use girders rated for at least {girder_load}.
      ru: Примените ригели с несущей способностью не менее {girder_load}.

  - provision: PF-06a
    name: middle-girder
    title: {en: Middle roof girders, ru: Средние ригели покрытия}
    when: len(building.slab_spans) > 1
    let:
      span_pairs: "[building.slab_spans[bay - 1] + building.slab_spans[bay] for bay in counting(2, len(building.slab_spans))]"
      tributary: max(span_pairs) / 2
      girder_load: *girder_load
    require: girder_load <= ratings.middle_roof_girder
    remedy: *stronger_girder

  - provision: PF-06a
    name: floor-girders
    title: {en: Floor girders and upper floors, ru: Ригели перекрытий и междуэтажные плиты}
    manual: true
    note:
      en: Check the floor girders, and the slabs of any upper floors, against the load tables of issue 0-1, which we do not hold.
      ru: Проверьте ригели перекрытий и междуэтажные плиты по таблицам нагрузок выпуска 0-1; этого выпуска у нас нет.

  - provision: PF-06c
    name: axial
    title: {en: Axial force in a column of type 1с, ru: Продольная сила в колонне здания 1с}
    for: group
    when: not multi_storey and given(group.table_loads.roof)
    let:
      table: group.table_loads
      carried: table.roof * table.area_factor + table.walls * table.wall_factor
    show:
      greatest_force: >-
        kb.permanent_factor * carried + kb.snow_factor * table.snow * table.area_factor * table.snow_factor
        + kb.own_weight_factor * table.own_weight
      least_force: kb.relieving_factor * (carried + table.own_weight)

  - provision: PF-06c
    name: cluster
    title: {en: Axial force on a cluster of type 1с, ru: Продольная сила на куст свай здания 1с}
    for: group
    when: not multi_storey and given(group.table_loads.floor)
    let:
      table: group.table_loads
    show:
      cluster_force: >-
        group.tier_2.axial + kb.permanent_factor * table.floor * table.area_factor + kb.own_weight_factor * table.cap + table.plinth
