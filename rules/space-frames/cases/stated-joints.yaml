# What a design says of its sections and joints, held against each other.
design: space-frames-block.yaml
set: {site.seismicity: 6}
cases:
  - name: an I-beam by its figures, with the greatest vertical radius
    set: {members.top: &figures {area: 27 cm2, radius_of_gyration: 2 cm, profile: i_beam, section_modulus: 184 cm3},
      members.top.vertical_radius: 15 cm}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - name: a vertical radius that no I-beam has
    set: {members.top: *figures, members.top.vertical_radius: 15.1 cm}
    expect: {SF-2.155/properties: undecided}
    optional: [members.top.vertical_radius]
  - name: a least radius above the vertical one
    set: {members.top: {area: 27 cm2, radius_of_gyration: 4 cm, vertical_radius: 2 cm, profile: square_tube}}
    expect: {SF-2.155/properties: undecided}
  - name: a square tube's modulus of 1.3 × 25 cm² × 4 cm
    set: {members.top: {area: 25 cm2, radius_of_gyration: 4 cm, section_modulus: 130 cm3, profile: square_tube}}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - name: and one above it
    set: {members.top: {area: 25 cm2, radius_of_gyration: 4 cm, section_modulus: 131 cm3, profile: square_tube}}
    expect: {SF-2.155/properties: undecided}
  - name: a bolt bears on both legs of a pair, and holes both, which leaves 21.22 − 2 × 2.1 × 0.6 = 18.7 cm²
    set: {members.braces: {section: 2L90x6, net_area: 18.7 cm2}, shear_bolts.ply: 12 mm}
    expect: {SF-2.155/ply: pass, SF-2.155/net: pass}
    on_limit: [SF-2.155/ply]
  - name: a pair with a thicker ply and one hole
    set: {members.braces: {section: 2L90x6, net_area: 19.9 cm2}, shear_bolts.ply: 13 mm}
    expect: {SF-2.155/ply: undecided, SF-2.155/net: undecided}
  - name: braces on one bolt, checked with seven
    set: {members.braces.ends: one_bolt}
    expect: {SF-2.165/ends: undecided}
  - name: braces on one bolt, checked with one
    set: {members.braces.ends: one_bolt, members.braces.bolt_count: 1}
    expect: {SF-2.165/ends: pass, SF-2.155/bolts: fail}
    optional: [members.braces.bolt_count]
  - {name: bolts across the bars, expect: {SF-2.155/node: pass, SF-2.77/bolted: pass}}
  - name: the same called high-strength
    set: {slab.joints: high_strength_bolts}
    expect: {SF-2.155/node: undecided, SF-2.77/bolted: fail, SF-2.155/connections: manual}
  - name: bolts screwed into a connector that is called welded
    set: {slab.joints: welded, slab.node: connector, members.top.screw_depth: 30 mm}
    expect: {SF-2.155/node: undecided}
    optional: [members.top.screw_depth, slab.node]
  - name: two hangers put 10 kN on a node
    set: {hangers: [&half {x: 12, y: 6, chord: top, force: 5 kN}, *half]}
    expect: {SF-2.87a/force: pass}
  - name: and three put 15 kN
    set: {hangers: [*half, *half, *half]}
    expect: {SF-2.87a/force: warning}
  - name: the deck is screwed to the chords that count on it
    set: &erected {stages: [design, erection], erection.deck: {at_lifting: whole, plug_welded: false},
      erection.deck.screwed_in_every_trough: true}
    expect: {SF-2.164/deck: pass}
  - name: the screws are missing
    set: {<<: *erected, erection.deck.screwed_in_every_trough: false}
    expect: {SF-2.164/deck: undecided}
  - name: there is no deck
    set: {<<: *erected, erection.deck.at_lifting: no_deck}
    expect: {SF-2.164/deck: undecided}
    optional: [erection.deck.at_lifting]
  - name: offsets that are counted on and not given
    set: {details.levelled_by_offsets: true}
    expect: {SF-2.24/offsets: manual}
  - name: an angle by its figures, less a hole in 2 mm, and with a ply of 18 cm² / (6 × 2.5 cm)
    set: {members.braces: &unsized {area: 18 cm2, radius_of_gyration: 2.5 cm, profile: angle, net_area: 17.58 cm2}, shear_bolts.ply: 12 mm}
    expect: {SF-2.155/unsized: pass}
    on_limit: [SF-2.155/unsized]
  - {name: a thicker ply, set: {members.braces: *unsized, shear_bolts.ply: 13 mm}, expect: {SF-2.155/unsized: undecided}}
  - {name: no hole, set: {members.braces: {<<: *unsized, net_area: 18 cm2}}, expect: {SF-2.155/unsized: undecided}}
  - {name: cranes that are denied, set: {cranes.suspended_capacity: 2 t}, expect: {SF-2.24/denied-cranes: manual}}
  - name: a long chord on one bolt of its own
    set: {members.bottom.bolt_count: 1}
    expect: {SF-2.155/bolts: fail}
    optional: [members.bottom.bolt_count]
  - name: bolts bear on both walls of a tube, 2 × 4 mm
    set: {members.braces: {tube: 102x4 mm}}
    expect: {SF-2.155/tube-ply: pass}
    on_limit: [SF-2.155/tube-ply]
  - name: a thicker ply needs an end plate
    set: {members.braces: {section: □100×4}, shear_bolts.ply: 9 mm}
    expect: {SF-2.155/tube-ply: manual}
  - name: a bolt of 48 mm in a bore of 60 − 2 × 6 mm
    set: {slab.joints: high_strength_bolts, members.braces: {tube: 60x6 mm, bolt: 48 mm}}
    expect: {SF-2.162/bore: pass}
    on_limit: [SF-2.162/bore]
  - name: and in a narrower one
    set: {slab.joints: high_strength_bolts, members.braces: {tube: 60x6.5 mm, bolt: 48 mm}}
    expect: {SF-2.162/bore: undecided}
  - name: tubes butt-welded to spheres take 0.85
    set: &welded {slab.joints: welded, slab.node: welded_sphere, members.bottom: {tube: 114x5 mm, length_factor: 0.85}}
    expect: {SF-2.165/factor: pass}
    on_limit: [SF-2.165/factor]
  - {name: tubes welded to gussets do not, set: {<<: *welded, slab.node: gusset}, expect: {SF-2.165/factor: undecided}}
  - name: an open section is at least twice as wide as its radius of gyration
    set: {members.braces: {<<: *unsized, outer_size: 50 mm}}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - {name: a narrower one, set: {members.braces: {<<: *unsized, outer_size: 49 mm}}, expect: {SF-2.155/properties: undecided}}
  - name: an angle welded to gussets by its leg may be shortened, at l/i = 2.6 m / 1.98 cm
    set: {slab.joints: welded, slab.node: gusset, members.braces: {section: ∟100×7, length_factor: 0.9}}
    expect: {SF-2.165/factor: pass}
