# Nodes, bolts and tubes.
design: space-frames-sports-hall.yaml
cases:
  - name: a bolt and a sleeve on their limits
    set: {members.top.screw_depth: 18.49956636549385 mm, members.top.sleeve_length: 68.4 mm, slab.depth: 2.131320343559642}
    expect: {SF-2.159: pass, SF-2.161: pass, SF-2.43/square: pass}
    on_limit: [SF-2.159, SF-2.161, SF-2.43/square]
    values: {SF-2.157: {bolt_capacity: [179.872 kN, 282.744 kN]}}
  - name: a short bolt, a short sleeve and loose nuts
    set: {members.top.screw_depth: 18 mm, members.top.sleeve_length: 68 mm, slab.nuts_locked: false}
    expect: {SF-2.159: fail, SF-2.161: fail, SF-2.153: fail}
  - name: loose nuts at seismicity 7
    set: {site.seismicity: 7, slab.nuts_locked: false}
    expect: {SF-2.153: not_applicable}
  - name: loose nuts under a fan
    set: {site.seismicity: 6, slab.nuts_locked: false, fans: [{number: 5, isolated: true}]}
    expect: {SF-2.153: fail}
  - name: a bolt that the tables lack
    set: {members.top.bolt: 25 mm}
    expect: {SF-2.157: out_of_scope}
  - name: a triangular grid with consent
    set: {slab.lattice: triangular, details.makers_consent: true}
    expect: {SF-2.43/triangular: pass}
  - name: a triangular grid without it
    set: {slab.lattice: triangular, details.makers_consent: false}
    expect: {SF-2.43/triangular: fail}
  - name: short I chords on a sphere
    set: {members.top: {i_beam: 180x90x5.1x8.1 mm}, slab.node: welded_sphere, slab.joints: welded}
    expect: {SF-2.41/chords: warning, SF-2.41/nodes: warning, SF-2.23b: warning, SF-2.47: manual, SF-3.30: info}
  - name: an unstated profile outside the serial systems
    set: {slab.system: individual, members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm}}
    expect: {SF-2.155/profiles: missing, SF-2.155/bars: pass}
    mentions: {SF-2.155/profiles: [members.top.profile]}
  - name: bent profiles over 18 m
    set: {slab.system: individual, slab.node: gusset, members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm, profile: bent},
      slab.plan: [18, 18]}
    expect: {SF-2.45: pass}
    on_limit: [SF-2.45]
  - name: bent profiles over 24 m
    set: {slab.system: individual, slab.node: gusset, members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm, profile: bent}}
    expect: {SF-2.45: warning}
  - name: bath welding on its limits, with cos α = 0.8
    set: {slab.system: individual, slab.joints: welded, slab.node: bath_welded, slab.depth: 1.590990257669732, tube_joints: {
        mild_steel: true, odd_bars_lightly_loaded: false, bath_width: 22.49 mm}, members: {top: {tube: 100x5 mm}, bottom: {
          tube: 100x4 mm}, braces: {tube: 84x3 mm}}}
    expect: {SF-2.49: pass, SF-2.50/diameters: pass, SF-2.51: pass, SF-2.50/purlins: pass, SF-2.166: undecided}
    on_limit: [SF-2.49, SF-2.50/diameters, SF-2.51]
    values: {SF-2.166: {flattening_factor: [1, 0.914]}}
  - name: bath welding beyond them
    set: {slab.system: individual, slab.joints: welded, slab.node: bath_welded, slab.depth: 1.590990257669732, tube_joints: {
        mild_steel: true, odd_bars_lightly_loaded: false, bath_width: 22.49 mm}, members: {top: {tube: 100x5 mm}, bottom: {
          tube: 100x4 mm}, braces: {tube: 84x3 mm}}, members.braces.tube: 48x3 mm, tube_joints.bath_width: 22 mm, slab.roofing_on: nodes}
    expect: {SF-2.49: warning, SF-2.51: warning, SF-2.50/diameters: fail, SF-2.50/purlins: fail}
  - name: the bath of a one-way slab is lost
    set: {slab.system: individual, slab.joints: welded, slab.node: bath_welded, slab.depth: 1.590990257669732, tube_joints: {
        mild_steel: true, odd_bars_lightly_loaded: false, bath_width: 22.49 mm}, members: {top: {tube: 100x5 mm}, bottom: {
          tube: 100x4 mm}, braces: {tube: 84x3 mm}}, slab.lattice: long_chord}
    expect: {SF-2.51: undecided}
  - name: a flattened tube thinner than the table
    set: {tube_joints.flattened_ends: true, members.top.tube: 159x3 mm}
    expect: {SF-2.166: out_of_scope}
