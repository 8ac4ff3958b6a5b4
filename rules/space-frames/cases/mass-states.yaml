# The forces here are those of every state solved directly, as tests/series/space_frames/test_mass_states.py repeats.
design: space-frames-sports-hall.yaml
unreachable:
  SF-5.21/states on_limit: the greatest force over hundreds of modal analyses has no closed form
  SF-5.31/states on_limit: the greatest force over hundreds of harmonic analyses has no closed form
cases:
  - name: four quarters of snow make only 16 states, which are all tried
    expect: {SF-5.21/states: not_applicable}
  - name: with overhangs they are chosen, and the margin covers the rest
    set: &overhung {slab.plan: [12, 12], slab.supports: {columns: [6, 6]}, site.seismicity: 9,
      hangers: [{x: 3, y: 6, chord: top, force: 50 kN}]}
    expect: {SF-5.21/states: pass}
  - name: an unchosen state gives a bottom chord 26.1 kN, over its bolt's 1.1 × 0.8 × 0.7 × 179 MPa × 2.34 cm² = 25.8 kN
    set: &bolted {<<: *overhung, members.top.bolt: 48 mm, members.bottom.bolt: 20 mm, members.braces.bolt: 48 mm,
      node_bolts.strength: 179 MPa}
    expect: {SF-5.21/states: fail}
    optional: &keys [hangers, node_bolts.strength, members.bottom.bolt, slab.plan, slab.supports, site.seismicity]
  - name: 182 MPa is within the margin, and holds in every state
    set: {<<: *bolted, node_bolts.strength: 182 MPa}
    expect: {SF-5.21/states: pass}
  - name: a trace of long-term load makes too many states to try
    set: {<<: *bolted, node_bolts.strength: 182 MPa, loads.long_term: {normative: 1 Pa, design: 1 Pa}}
    expect: {SF-5.21/states: undecided}
    optional: *keys
  - name: a fan gives a bottom chord 151 kN in an unchosen state, over its 225 MPa × 6.6 cm² = 148.5 kN
    set: &fanned {slab.plan: [15, 15], slab.supports: {from_corner: 3}, site.seismicity: 6, members.bottom.net_area: 6.6 cm2,
      loads.permanent: {normative: 400 Pa, design: 440 Pa}, loads.snow: {normative: 2500 Pa, design: 4000 Pa},
      fans: [{number: 8, isolated: true, frequency: 9 Hz, force: 4 kN, x: 6, y: 3}]}
    expect: {SF-5.31/states: fail, SF-5.31/strength: pass}
    optional: [fans, members.bottom.net_area, slab.plan, slab.supports, site.seismicity, loads.permanent, loads.snow]
  - name: 6.8 cm² holds in every state
    set: {<<: *fanned, members.bottom.net_area: 6.8 cm2}
    expect: {SF-5.31/states: pass}
