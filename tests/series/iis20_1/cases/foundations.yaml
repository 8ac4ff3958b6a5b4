# Frame 2-6-3(36) at 1000 kgf/m² and seismicity 8, whose rows of table 13 survive whole.
design: iis20-1-works.yaml
set:
  building.spans: [6, 6]
  building.storeys: [3.6, 3.6, 3.6]
  loads.floor: 1000 kgf/m2
  foundations:
    ordinary: &ample
      edge: &footing
        wind: &forces {axial: 500 tf, moment_across: 60 tf*m, moment_along: 60 tf*m, shear_across: 40 tf, shear_along: 40 tf}
        seismic: *forces
      middle: *footing
    joint: *ample
    end: *ample
cases:
  - name: the printed forces and their adjustments
    expect: {MF-Aa/forces: info, MF-Aa/opposite: info, MF-Ab: info, MF-Ac/joint: info, MF-Ac/end: info, MF-Aa/used: pass, MF-Ac/joint-used: pass}
    values:
      MF-Aa/forces@edge: {axial: [96 tf, 113 tf], moment_along: [2.3 tf*m, 12.2 tf*m], axial_2: 129.95 tf}
      MF-Aa/opposite@seismic: {opposite_axial: 85 tf, opposite_moment: -8.9 tf*m, opposite_shear: -6 tf}
      MF-Ab@edge: {moment_along: [1.38 tf*m, 12.2 tf*m], moment_across: 8.7 tf*m}
      MF-Ac/joint@edge: {axial: 67.8 tf, moment_across: 10.5 tf*m, shear_along: 7 tf}
  - name: table 14 is lost for three storeys
    expect: {MF-Ac/end-used: undecided, MF-Aa/lost: manual}
  - name: on the limit
    set: {foundations.ordinary.edge.seismic.axial: 129.95 tf, foundations.joint.edge.seismic.axial: 77.97 tf}
    expect: {MF-Aa/used: pass, MF-Ac/joint-used: pass}
    on_limit: [MF-Aa/used, MF-Ac/joint-used]
  - name: normative forces taken for design ones
    set: {foundations.ordinary.edge.seismic.axial: 113 tf, foundations.joint.edge.seismic.moment_along: 12.2 tf*m}
    expect: {MF-Aa/used: fail, MF-Ac/joint-used: fail}
  - name: one block takes the whole wind
    set: {foundations.ordinary.edge.wind.moment_along: 2 tf*m}
    unset: [blocks.2, joint]
    expect: {MF-Aa/used: fail, MF-Ab: not_applicable}
  # N = 1.15 × (0.6 × 171 + 8.4); My = 1.15 × (13.1 + 1.6 + 1.2)
  - name: an end footing on the limit
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], foundations.end.edge.seismic.axial: 127.65 tf}
    expect: {MF-Ac/end-used@row.edge/group.seismic: pass}
    on_limit: [MF-Ac/end-used@row.edge/group.seismic]
    values: {MF-Ac/end-used@row.edge/group.seismic: {most_moment_along: 18.285 tf*m}}
  - name: an end footing without the end wall
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], foundations.end.edge.seismic.axial: 118 tf}
    expect: {MF-Ac/end-used: fail}
  - name: a lost table with forces to check
    set: {building.storeys: [4.8, 4.8, 4.8]}
    expect: {MF-Aa/used: undecided}
  - name: a lost table with nothing to check
    set: {building.storeys: [4.8, 4.8, 4.8]}
    unset: [foundations]
    expect: {MF-Aa: manual, MF-Ab: not_applicable, MF-Ac: not_applicable}
  - name: a sheet whose row table 13 lacks
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6, 6], site.seismicity: 7, loads.floor: 2000 kgf/m2}
    expect: {MF-S1: pass, MF-Aa/used: undecided, MF-Aa/lost: manual}
  - name: wind beyond the table's
    set: {site.wind_region: V}
    expect: {MF-Aa/used: out_of_scope}
