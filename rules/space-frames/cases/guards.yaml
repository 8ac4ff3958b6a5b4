# Conditions that decide alone, most of them only where another input is absent.
design: space-frames-sports-hall.yaml
cases:
  - name: sliding supports need no bars to rule out heat, nor a slab without overhangs its tips
    set: {members: {}}
    unset: [slab.cell]
    expect: {SF-4.10: not_applicable, SF-2.170/overhang: not_applicable}
  - name: a slab on its corners is no plate, whatever its loads and bars
    set: {slab.supports: corners, slab.lattice: square_with_diagonals, members: {}}
    unset: [loads.snow]
    expect: {SF-1.29/plate: not_applicable, SF-3.10: not_applicable}
  - name: welded spheres have no bath and no bolts, and may have flattened tubes
    set: {slab.system: individual, slab.joints: welded, slab.node: welded_sphere, slab.plan: [9, 9],
      tube_joints: {off_centre_walls: 100 mm, bath_width: 1 mm},
      members: {top: {tube: 114x5 mm}, bottom: {tube: 89x4 mm}, braces: {tube: 76x3.5 mm}}}
    expect: {SF-2.51: not_applicable, SF-2.159: not_applicable, SF-5.28/bolts: not_applicable, SF-2.166@bar_group.1: missing}
  - name: a tube just under 50 mm for bath welding
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints.mild_steel: true, members: {top: {tube: 60x4 mm}, bottom: {tube: 60x4 mm}, braces: {tube: 49.9x4 mm}}}
    expect: {SF-2.49: warning}
  - name: without earthquakes neither the heating nor the joints are asked for their factors
    set: {site.seismicity: 6, site.winter_temperature: -45, slab.plan: [9, 9]}
    unset: [building.heated, slab.joints]
    expect: {SF-5.28n: not_applicable, SF-5.28/bolts: not_applicable}
  - name: welded joints have no bolts, whatever the seismicity
    set: {slab.joints: welded, slab.plan: [9, 9]}
    unset: [site.seismicity]
    expect: {SF-5.28/bolts: not_applicable}
  - name: the torque waits for the force, which asks for the columns
    set: {slab.plan: [36, 9]}
    unset: [columns]
    expect: {SF-5.17: missing, SF-5.15a/torque: not_applicable}
  - name: a weightless building has no period and no force
    set: {slab.plan: [9, 9], columns.weight_below_roof: 0 kN, loads.permanent: {normative: 0 Pa, design: 0 Pa},
      loads.snow: {normative: 0 Pa, design: 0 Pa}}
    values: {SF-5.14: {sway_period: 0 s}, SF-5.17: {sway_beta: 2}}
  - name: too long an overhang is sent to a quarter of the span
    set: {site.seismicity: 6, slab.plan: [12, 12], slab.supports: {columns: [6, 6]}}
    expect: {SF-2.38: warning}
    mentions: {SF-2.38: [about 0.25 of]}
  - name: a square grid bends its cross chords too
    set: {site.seismicity: 6, slab.plan: [9, 6], slab.roofing_on: chords, members.top: {tube: 219x8 mm},
      sections: [{tube: 60x3 mm, bars: [11]}]}
    expect: {SF-2.164/static: fail, SF-1.5: pass}
    mentions: {SF-1.5: ['carries torsion: no']}
  - name: braces between long chords are taken at √2·h/b, here 45°
    set: {site.seismicity: 6, slab.system: individual, slab.joints: welded, slab.node: bath_welded, slab.lattice: long_chord,
      slab.plan: [12, 6], slab.supports: corners, slab.depth: 2.121320343559643,
      members: {top: {tube: 100x5 mm}, bottom: {tube: 100x5 mm}, braces: {tube: 70x4 mm}}}
    values: {SF-2.50/diameters: {matching_diameter: 70.71067811865 mm}}
  - name: bays left over from columns do not make a slab on its contour continuous
    set: {site.seismicity: 6, slab.plan: [12, 12], slab.supports: {kind: contour, bays: [2, 2]}}
    expect: {SF-2.13/continuity: not_applicable}
  - name: columns a millimetre in from the corners leave no node overhanging
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.supports: {columns: [8.999, 8.999]}}
    expect: {SF-2.170/overhang: not_applicable}
  - name: a bolt of no listed size is left over from before the joints were welded
    set: {slab.joints: welded, slab.plan: [9, 9], members.top.bolt: 23 mm}
    expect: {SF-2.159: not_applicable, SF-5.28/bolts: not_applicable}
