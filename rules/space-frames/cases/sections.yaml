# Sections by name, their walls, and the figures stated for them. Areas of rolled sections are the standards'.
design: space-frames-sports-hall.yaml
set: {slab.plan: [9, 9], slab.depth: 2.1213203435596424, site.seismicity: 6}
cases:
  - name: 72 bars of 3 m and 13.75 cm² at 7850 kg/m³
    set: {members: {top: &angle {section: ∟100×7}, bottom: *angle, braces: *angle}}
    expect: {SF-4.6/steel: info}
    values: {SF-4.6/steel: {steel_mass: 2331.45 kg}}
  - {name: an angle that is not rolled, set: {members.top: {section: ∟101×7}}, expect: {SF-2.155/bars: out_of_scope}}
  - {name: a name that is none, set: {members.top: {section: рельс}}, refused: is not the name of a section}
  - {name: a name beside sizes, set: {members.top.section: I 18}, refused: already given}
  - name: a tube of r/t = 3.14 × √900
    set: {steel.modulus: 202.5 GPa, members.top.tube: 189.4x1 mm}
    expect: {SF-2.155/walls: pass}
    on_limit: [SF-2.155/walls]
  - {name: a thinner tube, set: {steel.modulus: 202.5 GPa, members.top.tube: 190x1 mm}, expect: {SF-2.155/walls: out_of_scope}}
  - name: a tube in tension at the same r/t
    set: {slab.plan: [6, 6], steel.modulus: 202.5 GPa, members.bottom.tube: 189.4x1 mm}
    expect: {SF-2.155/tie-walls: pass}
    on_limit: [SF-2.155/tie-walls]
  - name: a thinner tube in tension
    set: {slab.plan: [6, 6], steel.modulus: 202.5 GPa, members.bottom.tube: 190x1 mm}
    expect: {SF-2.155/tie-walls: out_of_scope, SF-2.155/walls: pass}
  - name: a thin tube that hides behind its area and radius, 325 × 1
    set: {members.top: {area: 10.18 cm2, radius_of_gyration: 11.46 cm}}
    expect: {SF-2.155/walls: out_of_scope}
  - {name: a thin leg, set: {members.top: {angle: 160x4 mm}}, expect: {SF-2.155/walls: out_of_scope}}
  - {name: a thin square tube, set: {members.top: {section: □200×3}}, expect: {SF-2.155/walls: out_of_scope}}
  - name: a channel without sizes
    set: {members.top: {area: 18.1 cm2, radius_of_gyration: 1.87 cm, profile: channel}}
    expect: {SF-2.155/open-walls: manual, SF-2.155/properties: pass}
  - name: an angle at i = 0.62·√A
    set: {members.top: {area: 25 cm2, radius_of_gyration: 3.1 cm, profile: angle}}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - name: an angle stated with the radius about its leg
    set: {members.top: {area: 13.75 cm2, radius_of_gyration: 3.08 cm, profile: angle}}
    expect: {SF-2.155/properties: undecided}
  - name: a 76 × 4 tube by its figures
    set: {members.top: {area: 9.05 cm2, radius_of_gyration: 2.55 cm, outer_size: 76 mm, section_modulus: 15.5 cm3}}
    expect: {SF-2.155/properties: pass}
  - name: a radius that a 76 mm tube cannot have
    set: {members.top: {area: 9.05 cm2, radius_of_gyration: 2.68 cm, outer_size: 76 mm}}
    expect: {SF-2.155/properties: undecided}
  - name: nor such a section modulus
    set: {members.top: {area: 9.05 cm2, radius_of_gyration: 2.55 cm, section_modulus: 17 cm3}}
    expect: {SF-2.155/properties: undecided}
  - name: nor a second radius
    set: {members.top: {area: 9.05 cm2, radius_of_gyration: 2.55 cm, vertical_radius: 3 cm}}
    expect: {SF-2.155/properties: undecided}
  - name: an angle less one hole, 1.02 × (13.75 − 2 × 0.7) cm², and bolts that bear on its leg
    set: {slab.joints: normal_bolts, shear_bolts: {hole: 20 mm, ply: 7 mm}, members.braces: {section: ∟100×7, net_area: 12.597 cm2}}
    expect: {SF-2.155/net: pass, SF-2.155/ply: pass}
    on_limit: [SF-2.155/net, SF-2.155/ply]
  - name: an angle with no hole, and bolts that bear on more
    set: {slab.joints: normal_bolts, shear_bolts: {hole: 20 mm, ply: 8 mm}, members.braces: {section: ∟100×7, net_area: 13.75 cm2}}
    expect: {SF-2.155/net: undecided, SF-2.155/ply: undecided}
  - name: the code's own factors
    set: {members.top.length_factor: 1, members.top.working_factor: 1}
    expect: {SF-2.165/factor: pass, SF-2.155/working: pass}
    on_limit: [SF-2.165/factor, SF-2.155/working]
  - name: a pinned bar shortened, and an angle that works like a tube
    set: {members.top.length_factor: 0.9, members.braces: {section: ∟100×7, working_factor: 1}}
    expect: {SF-2.165/factor: undecided, SF-2.155/working: undecided}
  - name: a welded bar shortened by half
    set: {slab.joints: welded, members.top.length_factor: 0.5}
    expect: {SF-2.165/factor: undecided}
  - name: a stout angle takes no shortening, l/i = 3 m / 3.19 cm
    set: {slab.joints: welded, members.top: {section: ∟160×10, ends: leg_fixed, length_factor: 0.7}}
    expect: {SF-2.165/factor: undecided}
  - {name: a section with its bars, set: {sections: [{tube: 60x3 mm, bars: [11]}]}, expect: {SF-4.6/section: pass}}
  - {name: a section with none, set: {sections: [{name: spare, tube: 60x3 mm}]}, expect: {SF-4.6/section: warning}, optional: [sections]}
  - {name: no list of sections, expect: {SF-4.6/section: not_applicable}}
  - name: a web of 345 mm at 2.3 × √900 thicknesses
    set: {steel.modulus: 202.5 GPa, members.top: {i_beam: 365x150x5x10 mm}}
    expect: {SF-2.155/walls@bar_group.1: pass}
    on_limit: [SF-2.155/walls@bar_group.1]
  - {name: a thinner web, set: {steel.modulus: 202.5 GPa, members.top: {i_beam: 366x150x5x10 mm}}, expect: {SF-2.155/walls: out_of_scope}}
  - {name: a serial system on its bolts, expect: {SF-2.43/joints: pass}}
  - {name: a serial system said to be welded, set: {slab.joints: welded}, expect: {SF-2.43/joints: undecided}}
  - name: a figure stated for the top chords says nothing of the braces
    set: {slab.joints: normal_bolts, shear_bolts.hole: 20 mm,
      members.top: {area: 9 cm2, radius_of_gyration: 2.5 cm, net_area: 8 cm2, length_factor: 1, working_factor: 1, ends: pinned}}
    expect: {SF-2.155/net@bar_group.3: not_applicable, SF-2.155/properties@bar_group.3: not_applicable, SF-2.155/working@bar_group.3: not_applicable,
      SF-2.165/factor@bar_group.3: not_applicable, SF-2.165/ends: not_applicable, SF-2.155/open-walls: not_applicable}
  - name: screwed bars have no holes and no ply
    set: {shear_bolts: {hole: 20 mm, ply: 8 mm}, members.braces: {section: ∟100×7, net_area: 13.75 cm2}}
    expect: {SF-2.155/net: not_applicable, SF-2.155/ply: not_applicable, SF-2.155/open-walls: not_applicable}
  - name: short chords of angles bear on their legs too
    set: {slab.joints: normal_bolts, shear_bolts.ply: 8 mm, members.top: {section: ∟100×7}}
    expect: {SF-2.155/ply@bar_group.1: undecided}
  - name: long ones are not bolted at their ends, but their braces are
    set: {slab.system: tsniisk, slab.joints: normal_bolts, shear_bolts.ply: 8 mm, members.top: {section: ∟100×7}, members.braces: {section: ∟100×7}}
    expect: {SF-2.155/ply@bar_group.1: not_applicable, SF-2.155/ply@bar_group.3: undecided}
  - name: ties do not buckle, locally or as angles
    set: {slab.plan: [6, 6], members.bottom: {area: 13.75 cm2, radius_of_gyration: 1.98 cm, profile: angle, working_factor: 1}}
    expect: {SF-2.155/open-walls: not_applicable, SF-2.155/working: pass}
  - name: a bent profile goes on the checklist
    set: {members.top: {area: 12 cm2, radius_of_gyration: 3 cm, profile: bent, outer_size: 60 mm}}
    expect: {SF-2.155/walls@bar_group.1: not_applicable, SF-2.155/open-walls: manual, SF-2.155/properties: pass}
  - name: an I-beam at W = A·i
    set: {members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: i_beam, vertical_radius: 7 cm, section_modulus: 140 cm3}}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - name: an I-beam beyond it
    set: {members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: i_beam, vertical_radius: 7 cm, section_modulus: 141 cm3}}
    expect: {SF-2.155/properties: undecided}
  - name: a tube whose second radius is rounded up by 2 %
    set: {members.top: {area: 9 cm2, radius_of_gyration: 2.5 cm, vertical_radius: 2.55 cm}}
    expect: {SF-2.155/properties: pass}
    on_limit: [SF-2.155/properties]
  - name: a square tube may have two radii and any modulus below A·i
    set: {members.top: {area: 9 cm2, radius_of_gyration: 2.5 cm, profile: square_tube, vertical_radius: 3 cm, section_modulus: 22 cm3}}
    expect: {SF-2.155/properties: pass}
  # Each group has A = 20 cm² and i = 2 cm, so A·i = 40 cm³. The top chords stand on the bound, and the bottom ones just beyond it.
  - name: the greatest vertical radius of the profile “square_tube”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: square_tube, vertical_radius: 5 cm}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: square_tube, vertical_radius: 5.025 cm}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest vertical radius of the profile “angle”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: angle, vertical_radius: 5.4 cm}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: angle, vertical_radius: 5.427 cm}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest section modulus of the profile “angle”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: angle, section_modulus: 52 cm3}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: angle, section_modulus: 52.26 cm3}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest vertical radius of the profile “paired_angles”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: paired_angles, vertical_radius: 5.4 cm}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: paired_angles, vertical_radius: 5.427 cm}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest section modulus of the profile “paired_angles”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: paired_angles, section_modulus: 52 cm3}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: paired_angles, section_modulus: 52.26 cm3}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest section modulus of the profile “i_beam”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: i_beam, section_modulus: 240 cm3}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: i_beam, section_modulus: 241.2 cm3}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest vertical radius of the profile “channel”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: channel, vertical_radius: 11 cm}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: channel, vertical_radius: 11.055 cm}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest section modulus of the profile “channel”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: channel, section_modulus: 180 cm3}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: channel, section_modulus: 180.9 cm3}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest vertical radius of the profile “bent”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: bent, vertical_radius: 16 cm}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: bent, vertical_radius: 16.08 cm}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: the greatest section modulus of the profile “bent”
    set:
      members.top: {area: 20 cm2, radius_of_gyration: 2 cm, profile: bent, section_modulus: 280 cm3}
      members.bottom: {area: 20 cm2, radius_of_gyration: 2 cm, profile: bent, section_modulus: 281.4 cm3}
    expect: {SF-2.155/properties@bar_group.1: pass, SF-2.155/properties@bar_group.2: undecided}
  - name: a leg is not screwed into a connector
    set: {slab.node: connector, members.braces: {section: ∟75×6, ends: leg_fixed}}
    expect: {SF-2.165/ends: undecided}
  - name: but high-strength bolts may hold it on a gusset
    set: {slab.system: individual, slab.node: gusset, members.braces: {section: ∟75×6, ends: leg_fixed, bolt_count: 1}}
    expect: {SF-2.165/ends: pass}
  - name: one bolt holds a leg
    set: {slab.system: individual, slab.joints: normal_bolts, members.braces: {section: ∟75×6, ends: one_bolt, bolt_count: 1}}
    expect: {SF-2.165/ends: pass}
  - name: but not in a welded slab
    set: {slab.system: individual, slab.joints: welded, members.braces: {section: ∟75×6, ends: one_bolt}}
    expect: {SF-2.165/ends: undecided}
  - name: a welded connector still cuts a chord
    set: {slab.system: individual, slab.joints: welded, slab.node: connector, members.top.ends: continuous}
    expect: {SF-2.165/ends: undecided}
  - name: butt welds on spheres
    set: {slab.system: individual, slab.joints: welded, slab.node: welded_sphere, members.top.ends: butt_welded}
    expect: {SF-2.165/ends: pass}
  - name: butt welds on gussets
    set: {slab.system: individual, slab.joints: welded, slab.node: gusset, members.top.ends: butt_welded}
    expect: {SF-2.165/ends: undecided}
  # Slender welded braces are nearly fixed by the chords, μ → 0.7; the chords get little from them, μ → 1.
  - name: the refined factor serves welded braces, and not their chords
    set: {slab.joints: welded, members.braces.length_factor: 0.75, members.top.length_factor: 0.75}
    expect: {SF-2.165/factor@bar_group.3: pass, SF-2.165/factor@bar_group.1: undecided}
  - name: nor bolted braces
    set: {members.braces.length_factor: 0.75}
    expect: {SF-2.165/factor: undecided}
  - name: nor those of another lattice
    set: {slab.joints: welded, slab.lattice: square_with_diagonals, members.braces.length_factor: 0.75}
    expect: {SF-2.165/factor: undecided}
  - name: a generated slab has no nodes to hold its figures against
    set: {slab.span: 30, building.block: [9, 9], slab.roofing_on: chords}
    expect: {SF-4.6/geometry: not_applicable, SF-4.6/span: not_applicable, SF-4.6/gap: not_applicable, SF-4.6/sizes: not_applicable,
      SF-4.6/scheme: not_applicable, SF-2.136/model: not_applicable, SF-2.164/strip: not_applicable}
