design: space-frames-catalogue-block.yaml
cases:
  - name: an end block at a wall
    expect:
      SF-A3/end: pass
      SF-A3/load: pass
      SF-A3/horizontal: pass
      SF-A3/key: manual
      SF-A3/universal: not_applicable
  - name: an ordinary block at a wall, under a crane
    set: {catalogue_block.mark: С24-460, building.suspended_cranes: true}
    expect: {SF-A3/end: warning, SF-A3/universal: warning}
  - name: the last block of the example, typed in Latin
    set:
      catalogue_block.mark: c24-600 YT
      catalogue_block.lantern_or_step: true
      catalogue_block.equivalent_load: 2680 Pa
    expect: {SF-A3/end: pass, SF-A3/universal: pass, SF-A3/load: pass}
    values: {SF-A3/load: {block_rating: 6000 Pa}}
  - name: loaded to the mark
    set: {catalogue_block.equivalent_load: 1350 Pa, catalogue_block.column_force: 60 kN}
    expect: {SF-A3/load: pass, SF-A3/horizontal: pass}
    on_limit: [SF-A3/load, SF-A3/horizontal]
  - name: beyond the album
    set: {catalogue_block.equivalent_load: 1400 Pa, catalogue_block.blocks_on_column: 1}
    expect: {SF-A3/load: out_of_scope, SF-A3/horizontal: out_of_scope}
  - name: not a block mark
    set: {catalogue_block.mark: СП27-300}
    expect: {SF-A3/load: undecided}
  - name: own weight counts against the mark
    set: {catalogue_block.equivalent_load: 1350 Pa, loads.add_self_weight: true, members: {top: {angle: 100x7 mm},
      bottom: {angle: 100x7 mm}, braces: {angle: 100x7 mm}}}
    expect: {SF-A3/load: out_of_scope}
  - name: an inner block under a fan
    set: {catalogue_block.at_wall_or_joint: false, fans: [{number: 8, isolated: true}]}
    expect: {SF-A3/end: not_applicable, SF-A3/universal: warning}
  - name: a fan counts though the album's equivalent is given as nil, 4001 + 600 Pa
    set: {loads.snow.design: 2151 Pa, fans: [{number: 12, isolated: true, standard: true}]}
    expect: {SF-A3/load: out_of_scope}
  - name: a mark of the block's span
    set: {slab.plan: [24.3, 12]}
    expect: {SF-A3/span: pass}
    on_limit: [SF-A3/span]
  - {name: a mark of another span, set: {catalogue_block.mark: С18-460Т}, expect: {SF-A3/span: out_of_scope}}
  - name: a drift on half the roof fills the mark, as 3250 + 2700 / 2 Pa
    set: {loads.drifts: [{normative: 1900 Pa, design: 2700 Pa, area: [[0, 0], [12, 12]]}]}
    expect: {SF-A3/load: pass}
    on_limit: [SF-A3/load]
  - name: a heavier drift
    set: {loads.drifts: [{normative: 1900 Pa, design: 2800 Pa, area: [[0, 0], [12, 12]]}]}
    expect: {SF-A3/load: out_of_scope}
    optional: [loads.drifts]
