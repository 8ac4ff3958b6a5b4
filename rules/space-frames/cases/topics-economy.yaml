design: space-frames-economy.yaml
cases:
  - name: the first example of appendix 1
    expect:
      SF-7.10: info
      SF-7.18a/cost: warning
      SF-7.18a/panels: pass
      SF-7.18b: pass
      SF-7.4: manual
      SF-7.5: not_applicable
    values:
      SF-7.10: {cost_a: 3.92 m, cost_b: 2.33 m, cost_h: 1.43 m, cost_yearly: 2.43, cost_mass: 30.1, cost_structure: 9.38}
    tolerance: 0.005
  - name: with a square cell
    set: {economy.cell_shape: square}
    expect: {SF-7.18a/cost: pass}
    values:
      SF-7.10: {cost_a: 2.93 m, cost_h: 1.45 m, cost_yearly: 2.53, cost_mass: 28.5, cost_structure: 9.22}
    tolerance: 0.005
  - name: economy.deck_cost at which cost just holds
    set: {economy.deck_cost: '0.7977143805875'}
    expect: {SF-7.18a/cost: pass}
    on_limit: [SF-7.18a/cost]
  - name: a broken panel
    set: {slab.cell: 2.9}
    expect: {SF-7.18a/panels: warning}
  - name: sections from the optimisation
    set: {economy.sections_from_optimisation: true}
    expect: {SF-7.18b: fail}
  - name: rolled sections
    set:
      members.top: {angle: 100x7 mm}
      members.bottom: {angle: 100x7 mm}
      members.braces: {angle: 100x7 mm}
    expect: {SF-7.1: info}
    values: {SF-7.1: {cost_mass_factor: 1.18}}
  - name: zones from the bar model
    set:
      members.top: {angle: 100x7 mm}
      members.bottom: {angle: 100x7 mm}
      members.braces: {angle: 100x7 mm}
    expect: {SF-7.10: info}
    unset: [economy.zones]
  - name: nothing to gain from a smaller cell
    set: {economy.deck_cost: 0, economy.steel_cost: 0}
    expect: {SF-7.10: undecided}
  - name: another lattice
    set: {slab.lattice: triangular}
    expect: {SF-7.10: not_applicable, SF-7.18a: not_applicable}
  - name: an 8 kg node of class 2
    set: {economy.node_class: 2, economy.node_mass: 8 kg}
    expect: {SF-7.5: info}
    values: {SF-7.5: {cost_node_labour_2: 0.5}}
  - name: an 8 kg node of class 3
    set: {economy.node_class: 3, economy.node_mass: 8 kg}
    expect: {SF-7.5: info}
    values: {SF-7.5: {cost_node_labour_2: 0.912}}
  - name: a node mass outranks table 15; weightless nodes add nothing
    set: {economy.node_mass: 1e-9 kg, members: {top: {angle: 100x7 mm}, bottom: {angle: 100x7 mm}, braces: {angle: 100x7 mm}}}
    expect: {SF-7.1: info}
    values: {SF-7.1: {cost_mass_factor: 1}}
  - name: another lattice needs the mass of its nodes
    set: {slab.lattice: square_on_square, slab.supports: contour, members: {top: {angle: 100x7 mm}, bottom: {angle: 100x7 mm}, braces: {angle: 100x7 mm}}}
    expect: {SF-7.1: missing}
    mentions: {SF-7.1: [economy.node_mass]}
  - name: the Far North; 8 % on capital and 8.7 % upkeep cost as much as 12 % and 4.7 %
    set: {economy.far_north: true, economy.upkeep: 8.7 %}
    expect: {SF-7.10: info}
    values: {SF-7.10: {cost_yearly: 2.43}}
    tolerance: 0.003
  - name: one zone of struts in С44/29, by formulas (7.23) and (7.34) minimised separately
    set: {economy.cell_shape: square, economy.steel_class: С44/29,
      economy.zones: [{bars: along, area: 288 m2, force: -50 tf, specific_radius: 0.5}]}
    values: {SF-7.10: {cost_yearly: 1.780638}}
    tolerance: 0.00001
  - name: one zone of struts in С52/40, by formulas (7.23) and (7.34) minimised separately
    set: {economy.cell_shape: square, economy.steel_class: С52/40,
      economy.zones: [{bars: along, area: 288 m2, force: -50 tf, specific_radius: 0.5}]}
    values: {SF-7.10: {cost_yearly: 1.805207}}
    tolerance: 0.00001
  - name: one zone of struts in С60/45, by formulas (7.23) and (7.34) minimised separately
    set: {economy.cell_shape: square, economy.steel_class: С60/45,
      economy.zones: [{bars: along, area: 288 m2, force: -50 tf, specific_radius: 0.5}]}
    values: {SF-7.10: {cost_yearly: 1.819137}}
    tolerance: 0.00001
  - name: one zone of struts in С70/60, by formulas (7.23) and (7.34) minimised separately
    set: {economy.cell_shape: square, economy.steel_class: С70/60,
      economy.zones: [{bars: along, area: 288 m2, force: -50 tf, specific_radius: 0.5}]}
    values: {SF-7.10: {cost_yearly: 1.839887}}
    tolerance: 0.00001
  - name: one zone of struts in С85/75, by formulas (7.23) and (7.34) minimised separately
    set: {economy.cell_shape: square, economy.steel_class: С85/75,
      economy.zones: [{bars: along, area: 288 m2, force: -50 tf, specific_radius: 0.5}]}
    values: {SF-7.10: {cost_yearly: 1.860468}}
    tolerance: 0.00001
