# Loads on slabs and girders, as the selection example finds them.
terms:
  bay: {en: bay, ru: пролёт}

rules:
  - derive:
      floor_load:
        is: kb.permanent_factor * (loads.floor_finish + loads.floor)
        symbol: q
        en: design load on a floor slab
        ru: расчётная нагрузка на плиту перекрытия

  - provision: PF-06a
    name: floor-slab
    title: {en: Slabs over the crawl space, ru: Плиты перекрытия над подпольем}
    require: floor_load <= ratings.floor_slab
    remedy:
      en: Use slabs rated for at least {floor_load}.
      ru: Примените плиты с несущей способностью не менее {floor_load}.

  - provision: PF-06a
    name: roof-slab
    title: {en: Roof slabs, ru: Плиты покрытия}
    derive:
      roof_load:
        is: loads.roofing + kb.snow_factor * loads.snow
        symbol: q_r
        en: design load on a roof slab
        ru: расчётная нагрузка на плиту покрытия
    require: roof_load <= ratings.roof_slab
    remedy:
      en: Use slabs rated for at least {roof_load}.
      ru: Примените плиты с несущей способностью не менее {roof_load}.

  - provision: PF-06a
    name: edge-girder
    title: {en: Edge roof girders, ru: Крайние ригели покрытия}
    let:
      first_span: {is: "building.slab_spans[1]", symbol: l_н, en: first slab span, ru: первый пролёт плит}
      last_span: {is: "building.slab_spans[-1]", symbol: l_к, en: last slab span, ru: последний пролёт плит}
      tributary: {is: "max(first_span, last_span) / 2", symbol: a, en: tributary width, ru: грузовая ширина}
      girder_load: &girder_load
        is: (kb.own_weight_factor * loads.roof_slabs + roof_load) * tributary
        symbol: w
        en: design load on the girder
        ru: расчётная нагрузка на ригель
    require: girder_load <= ratings.edge_roof_girder
    remedy: &stronger_girder
      en: Use girders rated for at least {girder_load}.
      ru: Примените ригели с несущей способностью не менее {girder_load}.

  - provision: PF-06a
    name: middle-girder
    title: {en: Middle roof girders, ru: Средние ригели покрытия}
    when: len(building.slab_spans) > 1
    let:
      spans: {is: building.slab_spans, formerly: slab_spans}
      span_pairs:
        is: "[spans[bay - 1] + spans[bay] for bay in counting(2, len(spans))]"
        symbol: Σl
        en: sums of neighbouring slab spans
        ru: суммы смежных пролётов плит
      tributary: {is: max(span_pairs) / 2, symbol: a, en: tributary width, ru: грузовая ширина}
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

  - provision: PF-01a
    name: snow
    title: {en: Snow load against the region, ru: Снеговая нагрузка и район}
    claim: loads.snow
    let:
      region:                 # later codes add regions, and those have more snow still
        by: [site.snow_region]
        rows: [[[VII, VIII], '"VI"']]
        otherwise: site.snow_region
        en: snow region, or the last of the code
        ru: снеговой район либо последний по нормам
    require: loads.snow >= kb.regional_snow[region]
    remedy:
      en: Take the snow of the site's region, or justify the lower figure.
      ru: Примите снеговую нагрузку для района строительства или обоснуйте меньшее значение.
    note:
      en: The selection example puts the region's whole snow load on the roof.
      ru: В примере подбора на покрытие принят полный вес снегового покрова для района.

  - provision: PF-01a
    name: live-load
    title: {en: Live load over the crawl space, ru: Временная нагрузка над подпольем}
    claim: loads.floor
    require: loads.floor >= (kb.least_live_load if combined_floor else kb.least_service_load)
    remedy:
      en: Take the live load that the use of the rooms calls for.
      ru: Примите временную нагрузку по назначению помещений.

  - provision: PF-01a
    name: weights
    title: {en: Weights of the floors and roof, ru: Вес перекрытий и покрытия}
    claim: [loads.roof_slabs, loads.floor_slabs, loads.roofing, loads.floor_finish, loads.upper_floors]
    let:
      lightest:
        {is: kb.thinnest_slab * kb.concrete_weight, symbol: g_min, en: weight of the lightest slab, ru: вес самой лёгкой плиты}
    require:
      all:
        - loads.roof_slabs >= lightest
        - {check: loads.roofing != 0, en: the roofing has a weight, ru: вес кровли учтён}
        - {check: loads.floor_finish != 0, en: the floor finish has a weight, ru: вес пола учтён}
        - {when: given(loads.floor_slabs), check: loads.floor_slabs >= lightest}
        - {when: given(loads.upper_floors), check: loads.upper_floors >= kb.permanent_factor * kb.least_live_load}
    utilisation: false
    remedy:
      en: Take the weights from the slabs' catalogue and from the build-up of the floors and roof.
      ru: Примите веса по каталогу плит и по составу полов и кровли.
