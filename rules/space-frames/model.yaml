# The bar model, on which the member, deflection and seismic checks rest.
terms:
  node_count: {en: nodes, ru: число узлов}
  bar_count: {en: bars, ru: число стержней}
  roof_area: {symbol: A_r, en: loaded roof area, ru: грузовая площадь покрытия}
  design_load: {symbol: q, en: design load on the roof, ru: расчётная нагрузка на покрытие}
  normative_load: {symbol: q_n, en: normative load on the roof, ru: нормативная нагрузка на покрытие}
  span: {symbol: l, en: span, ru: пролёт}

rules:
  - derive:
      grid: own_grid(slab, nodes, bars) if given(nodes) or given(bars) else generated_grid(slab)
  - derive:
      bar_sections: sections_of(grid, members, sections, bars)
  - derive:
      structure: assemble(grid, bar_sections, steel.modulus)
  - derive:
      model: >-
        load_model(structure, loads, hangers, unit_weight=kb.steel_unit_weight if loads.add_self_weight else 0,
                   weight_factor=kb.self_weight_factor if loads.add_self_weight else 1)
  - derive:
      envelope: design_envelope(model)
  - derive:
      resistance: >-
        resistance_of(grid, bar_sections, steel.ry, steel.modulus, curve=kb.buckling_curve,
                      working_factors=kb.buckling_working_factor, length_factors=kb.length_factors,
                      angle_lengths=kb.angle_length_factors)
  - derive:
      design_load: loads.permanent.design + loads.long_term.design + loads.snow.design
  - derive:
      normative_load: loads.permanent.normative + loads.long_term.normative + loads.snow.normative
  # A plate on its contour spans the short way; on columns, the long way.
  - derive:
      span: >-
        slab.span if given(nodes) or given(bars)
        else max(slab.supports.columns) if slab.supports.kind == "columns"
        else max(slab.plan) if slab.supports.kind == "corners" else min(slab.plan)

  - provision: SF-4.6
    name: size
    show: {node_count: grid.node_count, bar_count: grid.bar_count, roof_area: grid.roof_area}
