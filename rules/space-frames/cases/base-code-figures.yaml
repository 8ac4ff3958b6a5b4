# The figures of the base code and of our own bounds, each in a closed form. The slab has 24 top chords,
# 12 bottom chords and 36 braces, all 3 m long.
design: space-frames-sports-hall.yaml
set: {slab.plan: [9, 9], slab.depth: 2.1213203435596424, site.seismicity: 6}
cases:
  # With 202.5 GPa, √(E/Ry) = 30. These five have bars of 1.5 m.
  - name: idle square tubes, stocky at 1.25 × 30 × (1 + 0.2 × 0.8) and slender at 1.25 × 30 × 1.6
    set: {<<: &idle {slab.plan: [4.5, 4.5], slab.cell: 1.5, slab.depth: 1.06,
      steel.modulus: 202.5 GPa, loads.permanent: {normative: 10 Pa, design: 11 Pa}, loads.snow: {normative: 0 Pa, design: 0 Pa}},
      members.top: {section: □100×5, length_factor: 0.5}, members.braces: {section: □50×3, length_factor: 2}}
    values: {SF-2.155/walls@bar_group.1: {flat_limit: 43.5}, SF-2.155/walls@bar_group.3: {flat_limit: 60}}
  - name: idle angles, stocky at 1.25 × 30 × (0.4 + 0.07 × 0.8) and slender at 1.25 × 30 × 0.68
    set: {<<: *idle, members.top: {section: ∟200×20, length_factor: 0.5}, members.braces: {section: ∟63×5, length_factor: 2}}
    values: {SF-2.155/walls@bar_group.1: {flat_limit: 17.1}, SF-2.155/walls@bar_group.3: {flat_limit: 25.5}}
  - name: idle paired angles, stocky at 1.25 × 30 × (0.4 + 0.07 × 0.8) and slender at 1.25 × 30 × 0.68
    set: {<<: *idle, members.top: {section: 2∟200×12, length_factor: 0.5}, members.braces: {section: 2∟63×5, length_factor: 2}}
    values: {SF-2.155/walls@bar_group.1: {flat_limit: 17.1}, SF-2.155/walls@bar_group.3: {flat_limit: 25.5}}
  - name: idle I-beams, stocky at 1.25 × 30 × (0.36 + 0.1 × 0.8) and slender at 1.25 × 30 × 0.76
    set: {<<: *idle, members.top: {section: I 60, length_factor: 0.5}, members.braces: {section: I 10, length_factor: 2}}
    values: {SF-2.155/walls@bar_group.1: {flat_limit: 16.5}, SF-2.155/walls@bar_group.3: {flat_limit: 28.5}}
  - name: idle channels, stocky at 1.25 × 30 × (0.43 + 0.08 × 0.8) and slender at 1.25 × 30 × 0.75
    set: {<<: *idle, members.top: {section: швеллер 40П, length_factor: 0.5}, members.braces: {section: швеллер 10У, length_factor: 2}}
    values: {SF-2.155/walls@bar_group.1: {flat_limit: 18.525}, SF-2.155/walls@bar_group.3: {flat_limit: 28.125}}
  - name: a bent section has no limit for its walls
    set: {members.top: {area: 25 cm2, radius_of_gyration: 7.5 cm, profile: bent}}
    expect: {SF-2.155/walls@bar_group.1: not_applicable, SF-2.155/properties@bar_group.1: pass}
    on_limit: [SF-2.155/properties@bar_group.1]
  - name: paired angles, an I-beam and a channel at i = 0.75, 0.9 and 0.65 of √A
    set:
      members.top: {area: 25 cm2, radius_of_gyration: 3.75 cm, profile: paired_angles}
      members.bottom: {area: 25 cm2, radius_of_gyration: 4.5 cm, profile: i_beam}
      members.braces: {area: 25 cm2, radius_of_gyration: 3.25 cm, profile: channel}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: pass, SF-2.155/properties@bar_group.3: pass}
    on_limit: [SF-2.155/properties@bar_group.1, SF-2.155/properties@bar_group.2, SF-2.155/properties@bar_group.3]

  # A = 4t·(B − t) − (4 − π)·(2R − t)·t, at 7850 kg/m³.
  - name: hollow sections with the thickest wall of each band, R/t = 2, 2.5 and 3
    set: {members: {top: {section: □100×6}, bottom: {section: □200×10}, braces: {section: □300×22}}}
    values: {SF-4.6/steel: {steel_mass: 22252.8237 kg}}
    tolerance: 0.000001
  - name: hollow sections just past the first two bands, R/t = 2.5 and 3
    set: {members: {top: {section: □100×6.05}, bottom: {section: □200×10.05}, braces: {section: □100×6}}}
    values: {SF-4.6/steel: {steel_mass: 5083.4599 kg}}
    tolerance: 0.000001
  - {name: a wall past the last band, set: {members.top: {section: □300×22.1}}, expect: {SF-4.6/steel: out_of_scope}}

  - name: snow of region I at 0.98 × 50 kgf/m²
    set: {site.snow_region: I, loads.snow: {normative: 49 kgf/m2, design: 80 kgf/m2}}
    expect: {SF-2.24/snow: pass}
    on_limit: [SF-2.24/snow]
  - name: snow of region II at 0.98 × 70 kgf/m²
    set: {site.snow_region: II, loads.snow: {normative: 68.6 kgf/m2, design: 112 kgf/m2}}
    expect: {SF-2.24/snow: pass}
    on_limit: [SF-2.24/snow]
  - name: snow of region V at 0.98 × 200 kgf/m²
    set: {site.snow_region: V, loads.snow: {normative: 196 kgf/m2, design: 320 kgf/m2}}
    expect: {SF-2.24/snow: pass}
    on_limit: [SF-2.24/snow]
  - name: snow of region VI at 0.98 × 250 kgf/m²
    set: {site.snow_region: VI, loads.snow: {normative: 245 kgf/m2, design: 400 kgf/m2}}
    expect: {SF-2.24/snow: pass}
    on_limit: [SF-2.24/snow]
  - name: a roof of half the snow's weight, between 1.6 and 1.55
    set: {loads.permanent: {normative: 50 kgf/m2, design: 55 kgf/m2}}
    values: {SF-2.24/light-roof: {snow_factor: 1.575}}
  - name: a roof of 0.9 of the snow's weight, between 1.5 and 1.4
    set: {loads.permanent: {normative: 90 kgf/m2, design: 99 kgf/m2}}
    values: {SF-2.24/light-roof: {snow_factor: 1.45}}

  - name: chords in tension under cranes
    set: {building.suspended_cranes: true, members.bottom.tube: 12x2 mm, base_code.tension_slenderness: 400}
    values: {SF-2.167/dynamic: {slenderness_limit: 250}, SF-2.167/own: {slenderness_limit: 250}}
  - name: and under fans
    set: {fans: [{number: 4, isolated: true}], members.bottom.tube: 12x2 mm, base_code.tension_slenderness: 400}
    values: {SF-2.167/dynamic: {slenderness_limit: 250}, SF-2.167/own: {slenderness_limit: 250}}
  - name: concrete columns of the least modulus
    set: {site.seismicity: 8, columns.material: concrete, columns.modulus: 15000 MPa}
    expect: {SF-5.14/modulus: pass}
    on_limit: [SF-5.14/modulus]
  - name: steel columns of the greatest modulus
    set: {site.seismicity: 8, columns.modulus: 210 GPa}
    expect: {SF-5.14/modulus: pass}
    on_limit: [SF-5.14/modulus]
  - name: a block a fifth larger than its slab is one slab with gaps, on 12 supports
    set: {site.seismicity: 8, building.block: [10.8, 9], columns.count: 12}
    expect: {SF-5.22/count: pass, SF-2.136/block: pass}
    on_limit: [SF-5.22/count]
  - name: a larger one may be two slabs
    set: {site.seismicity: 8, building.block: [10.81, 9], columns.count: 24}
    expect: {SF-5.22/count: pass}
