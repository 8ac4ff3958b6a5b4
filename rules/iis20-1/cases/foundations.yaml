# Frame 2-6-3(36) at 1000 kgf/m² and seismicity 8, whose rows of table 13 survive whole.
design: iis20-1-works.yaml
set:
  building.spans: [6, 6]
  building.storeys: [3.6, 3.6, 3.6]
  loads.floor: 1000 kgf/m2
  foundations:
    ordinary: &ample
      edge: &footing
        wind: &forces {axial: 500 tf, least_axial: 10 tf, moment_across: 60 tf*m, moment_along: 60 tf*m, shear_across: 40 tf, shear_along: 40 tf}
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
    expect: {MF-Aa/used: fail, MF-Ab: not_applicable, MF-Ac/joint-used: not_applicable, MF-Ac/joint-least-used: not_applicable}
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
    expect: {MF-Aa: manual, MF-Ab: not_applicable, MF-Ac/joint: not_applicable, MF-Ac/end: not_applicable, MF-Ac/wall: not_applicable}
  - name: a sheet whose row table 13 lacks
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6, 6], site.seismicity: 7, loads.floor: 2000 kgf/m2}
    expect: {MF-S1: pass, MF-Aa/used: undecided, MF-Aa/lost: manual}
  - name: wind beyond the table's
    set: {site.wind_region: V}
    expect: {MF-Aa/used: out_of_scope}
  # Edge, seismic: 1.15 × (113 − 2 × 17), by table 13. Edge, wind: 1.15 × (96 − 2 × 2.9). Middle: 1.15 × 157 and 1.15 × 152.
  - name: the least axial forces, on the limit
    set:
      foundations.ordinary:
        edge: {wind: {least_axial: 103.73 tf}, seismic: {least_axial: 90.85 tf}}
        middle: {wind: {least_axial: 174.8 tf}, seismic: {least_axial: 180.55 tf}}
      foundations.joint: {edge: {seismic: {least_axial: 54.51 tf}}}
    expect: {MF-Aa/least-used: pass, MF-Ac/joint-least-used@row.edge/group.seismic: pass, MF-Aa/additions: manual}
    on_limit: [MF-Aa/least-used, MF-Ac/joint-least-used@row.edge/group.seismic]
    values: {MF-Aa/least-used: {least_axial: [103.73 tf, 174.8 tf, 180.55 tf], least_axial_readings: [97.75 tf, 90.85 tf]}}
  - name: the relieved side is forgotten
    set: {foundations.ordinary.edge.seismic.least_axial: 113.85 tf, foundations.joint.edge.seismic.least_axial: 59 tf}
    expect:
      {MF-Aa/used: pass, MF-Aa/least-used: fail, MF-Ac/joint-least-used: fail,
       MF-Aa/least-claim@foundations.ordinary/row.edge/group.seismic: not_applicable}
  # Table 16 gives 1.15 × (167 − 2 × 15) = 157.55, and table 13 gives 1.15 × (167 − 2 × 23) = 139.15.
  - name: a least force that only table 16 allows
    set: {loads.floor: 2500 kgf/m2, foundations.ordinary.edge.seismic.least_axial: 155 tf}
    expect: {MF-Aa/least-used: undecided}
    values: {MF-Aa/least-used@row.edge/group.seismic: {least_axial_readings: [157.55 tf, 139.15 tf]}}
  - name: a least force that both tables allow
    set: {loads.floor: 2500 kgf/m2, foundations.ordinary.edge.seismic.least_axial: 139.15 tf}
    expect: {MF-Aa/least-used: pass}
  # п-6-5(60) at 1500: table 16 gives 1.15 × (247.7 − 2 × 33.8) = 207.1, and table 13 gives 1.15 × (247.7 − 2 × 41.2) = 190.1.
  - name: the tables disagree on a tall frame too
    set:
      {building.spans: [6, 6, 6], building.storeys: [6, 6, 6, 6, 6], loads.floor: 1500 kgf/m2,
       foundations.ordinary.edge.seismic.least_axial: 200 tf}
    expect: {MF-Aa/least-used@row.edge/group.seismic: undecided}
  # The second row of a middle footing rises from 161 to 164, so its seismic part at 8 is 6: 1.15 × (164 − 2 × 6).
  - name: a middle footing under the reversed earthquake
    set: {foundations.ordinary.middle.seismic.least_axial: 174.8 tf, foundations.joint.middle.seismic.least_axial: 104.88 tf}
    expect: {MF-Aa/least-claim@foundations.ordinary: pass, MF-Aa/least-claim@foundations.joint: pass}
    on_limit: [MF-Aa/least-claim@foundations.ordinary, MF-Aa/least-claim@foundations.joint]
  - name: a middle footing that ignores the reversal
    set: {foundations.ordinary.middle.seismic.least_axial: 180.55 tf}
    expect: {MF-Aa/least-used: pass, MF-Aa/least-claim@foundations.ordinary: undecided, MF-Aa/least-statics: info}
    values: {MF-Aa/least-statics@foundations.ordinary/row.middle/group.seismic: {least_by_statics: 174.8 tf}}
  # п-6-5(48), middle, first row: 310, 316 and 327. At 7 the least is 1.15 × (310 − 2 × 6), and 1.15 × (309 − 2 × 6) along.
  - name: the reversal at seismicity 7
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8], site.seismicity: 7}
    values: {MF-Aa/least-claim@foundations.ordinary/row.middle/group.seismic: {least_axial: 341.55 tf}}
  - name: and at 9, where it is 1.15 × (327 − 4 × 11)
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8], site.seismicity: 9}
    values: {MF-Aa/least-claim@foundations.ordinary/row.middle/group.seismic: {least_axial: 325.45 tf}}
  # At 1100 the table for 1500 counts 0.4 × 36 × 2 = 28.8 tf that is not there: 1.15 × (183 − 28.8), and 1.15 × (112 − 5.8 − 14.4).
  - name: a least force that counts on the load of the next step
    set: {loads.floor: 1100 kgf/m2, foundations.ordinary.middle.wind.least_axial: 200 tf}
    expect: {MF-Aa/least-used: pass, MF-Aa/least-claim@foundations.ordinary: undecided}
    values:
      MF-Aa/least-claim@foundations.ordinary/row.middle/group.wind: {least_axial: 177.33 tf}
      MF-Aa/least-claim@foundations.ordinary/row.edge/group.wind: {least_axial: 105.57 tf}
  # A block of 6 m has two frames: 2/3 × 5/2 of the table's wind, so Qy = 1.15 × 1.0 × 5/3, and My = 2.3 times that.
  - name: the table's wind on the footings of a short block
    set: {blocks: [{length: 6}], foundations.ordinary.edge.wind.shear_along: 1.15 tf}
    unset: [joint]
    expect: {MF-Aa/used: pass, MF-Ab/short-claim@foundations.ordinary/row.edge: undecided, MF-Ab/short-block: info}
    tolerance: 0.0001
    values: {MF-Ab/short-claim@foundations.ordinary/row.edge: {most_shear_along: 1.91667 tf, most_moment_along: 4.40833 tf*m}}
  - name: the table's wind moment on them
    set: {blocks: [{length: 6}], foundations.ordinary.edge.wind.moment_along: 2.645 tf*m}
    unset: [joint]
    expect: {MF-Ab/short-claim@foundations.ordinary/row.edge: undecided}
  - name: their own wind, with our error of 0.98
    set:
      blocks: [{length: 6}]
      foundations.ordinary.edge.wind.shear_along: 1.955782312925 tf
      foundations.ordinary.edge.wind.moment_along: 4.498299319728 tf*m
    unset: [joint]
    expect: {MF-Ab/short-claim@foundations.ordinary: pass}
    on_limit: [MF-Ab/short-claim@foundations.ordinary]
  - name: four spans on four frames take just the table's wind
    set: {building.spans: [6, 6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], blocks.2.length: 18}
    expect: {MF-Ab/short-claim: not_applicable}
  - name: the greatest forces alone prove nothing
    set: {foundations.ordinary.edge.seismic: {axial: 500 tf}}
    expect: {MF-Aa/least-used: missing}
  # N = 1.15 × (0.6 × (171 − 2 × 28.2) + 8.4)
  - name: the least force on an end footing
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], foundations.end.edge.seismic.least_axial: 88.734 tf}
    expect: {MF-Ac/end-least-used@row.edge/group.seismic: pass}
    on_limit: [MF-Ac/end-least-used@row.edge/group.seismic]
  - name: an end footing that counts on too much weight
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], foundations.end.edge.seismic.least_axial: 89 tf}
    expect: {MF-Ac/end-least-used: fail}
  - name: blind walls are heavier than the tables presume
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], building.ribbon_glazing: false}
    expect:
      {MF-Aa/used@row.edge/group.seismic: out_of_scope, MF-Aa/least-used@row.edge/group.seismic: out_of_scope,
       MF-Ac/joint-used@row.edge/group.seismic: out_of_scope, MF-Ac/joint-least-used@row.edge/group.seismic: out_of_scope,
       MF-Ac/end-used@row.edge/group.seismic: out_of_scope, MF-Ac/end-least-used@row.edge/group.seismic: out_of_scope}
  - name: so is masonry
    set: {building.walls: masonry}
    expect: {MF-Aa/used: out_of_scope}
  - name: a floor finish beyond the table's
    set: {loads.floor_finish: 251 kgf/m2}
    expect:
      {MF-Aa/used: out_of_scope, MF-Aa/forces: out_of_scope, MF-Aa/opposite: out_of_scope, MF-Ab: out_of_scope,
       MF-Ac/joint: out_of_scope, MF-Ac/end: out_of_scope, MF-Aa/wind-axial: out_of_scope, MF-Aa/seismic-axial: out_of_scope,
       MF-Ac/one-sided: out_of_scope}
  - name: all floors fully loaded
    set: {loads.full_on_all_floors: true}
    expect: {MF-Aa/used: out_of_scope}
  # п-6-4(48), edge: 171, 23.6, 13.1, 12.5 and 5.9, times 1.15. The end frame adds 1.6 + 1.2 to My and 0.1 + 0.9 to Qy.
  - name: every force on its limit
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic: {axial: 196.65 tf, moment_across: 27.14 tf*m, moment_along: 15.065 tf*m, shear_across: 14.375 tf, shear_along: 6.785 tf}
      foundations.joint.edge.seismic: {axial: 117.99 tf, moment_across: 16.284 tf*m, moment_along: 15.065 tf*m, shear_across: 8.625 tf, shear_along: 6.785 tf}
      foundations.end.edge.seismic: {axial: 127.65 tf, moment_across: 16.284 tf*m, moment_along: 18.285 tf*m, shear_across: 8.625 tf, shear_along: 7.935 tf}
    expect: {MF-Aa/used@row.edge/group.seismic: pass, MF-Ac/joint-used@row.edge/group.seismic: pass, MF-Ac/end-used@row.edge/group.seismic: pass,
      MF-Aa/seismic-axial: info}
    values: {MF-Aa/seismic-axial: {seismic_axial: 28.2 tf}}
  - name: axial alone falls short
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic.axial: 196.640 tf
      foundations.joint.edge.seismic.axial: 117.980 tf
      foundations.end.edge.seismic.axial: 127.640 tf
    expect: {MF-Aa/used@row.edge/group.seismic: fail, MF-Ac/joint-used@row.edge/group.seismic: fail, MF-Ac/end-used@row.edge/group.seismic: fail}
  - name: moment across alone falls short
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic.moment_across: 27.130 tf*m
      foundations.joint.edge.seismic.moment_across: 16.274 tf*m
      foundations.end.edge.seismic.moment_across: 16.274 tf*m
    expect: {MF-Aa/used@row.edge/group.seismic: fail, MF-Ac/joint-used@row.edge/group.seismic: fail, MF-Ac/end-used@row.edge/group.seismic: fail}
  - name: moment along alone falls short
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic.moment_along: 15.055 tf*m
      foundations.joint.edge.seismic.moment_along: 15.055 tf*m
      foundations.end.edge.seismic.moment_along: 18.275 tf*m
    expect: {MF-Aa/used@row.edge/group.seismic: fail, MF-Ac/joint-used@row.edge/group.seismic: fail, MF-Ac/end-used@row.edge/group.seismic: fail}
  - name: shear across alone falls short
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic.shear_across: 14.365 tf
      foundations.joint.edge.seismic.shear_across: 8.615 tf
      foundations.end.edge.seismic.shear_across: 8.615 tf
    expect: {MF-Aa/used@row.edge/group.seismic: fail, MF-Ac/joint-used@row.edge/group.seismic: fail, MF-Ac/end-used@row.edge/group.seismic: fail}
  - name: shear along alone falls short
    set:
      building.spans: [6, 6, 6]
      building.storeys: [4.8, 4.8, 4.8, 4.8]
      foundations.ordinary.edge.seismic.shear_along: 6.775 tf
      foundations.joint.edge.seismic.shear_along: 6.775 tf
      foundations.end.edge.seismic.shear_along: 7.925 tf
    expect: {MF-Aa/used@row.edge/group.seismic: fail, MF-Ac/joint-used@row.edge/group.seismic: fail, MF-Ac/end-used@row.edge/group.seismic: fail}
  - name: the tables have forces for a load that has no sheet
    set: {building.spans: [6, 6, 6], building.storeys: [6, 4.8, 4.8, 4.8], site.seismicity: 9, loads.floor: 2000 kgf/m2}
    expect: {MF-Aa/opposite: not_applicable, MF-Aa/seismic-axial: out_of_scope, MF-Ac/one-sided: out_of_scope}
  - name: a lost moment gives no opposite combination
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], loads.floor: 2000 kgf/m2, site.wind_region: V}
    expect: {MF-Aa/opposite@basic: not_applicable, MF-Ac/wall: out_of_scope}
  - name: nor does a lost shear
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6], site.seismicity: 7, loads.floor: 2000 kgf/m2}
    expect: {MF-Aa/opposite@seismic: not_applicable}
  - name: table 16 has a dash for this frame
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 1500 kgf/m2}
    expect: {MF-Aa/seismic-axial: not_applicable, MF-Aa/least-used@row.edge/group.seismic: out_of_scope}
  - name: a frame outside the album has lost nothing
    set: {building.spans: [9, 9], building.storeys: [4.8, 4.8, 4.8, 4.8]}
    expect: {MF-Aa/forces: out_of_scope, MF-Aa/lost: not_applicable, MF-Ac/wall: out_of_scope}
  - name: statics adds nothing to the album's least force under wind
    expect: {MF-Aa/least-statics@group.wind: not_applicable}
  - name: a single block has no footings at a joint to bound
    set: {foundations.joint.middle.seismic.least_axial: 108 tf}
    unset: [blocks.2, joint]
    expect: {MF-Aa/least-claim: pass}
  - name: nor under wind on three spans, where the earthquake does lift a middle footing
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8]}
    expect: {MF-Aa/least-statics@group.wind: not_applicable, MF-Aa/least-statics@row.middle/group.seismic: info}
