design: iis20-1-works.yaml
cases:
  - name: as drawn
    expect:
      {MF-S2: pass, MF-S2/sheet: info, MF-S3: pass, MF-S3/sheet: info, MF-4b: pass, MF-14a: pass, MF-14b: not_applicable,
       MF-1c: pass, MF-1c/albums: info, MF-S7: pass, MF-S7/sheet: info, MF-13i: pass}
  - name: lower capacity numbers
    set: {marks.ordinary.columns.1.edge: К17-5-3, marks.ordinary.beams.upper_floors.edge: Б2-11, slabs.marks.floor.main: П1-3}
    expect: {MF-S2: fail, MF-S3: fail, MF-S7: fail}
    mentions: {MF-S2: [К17-6-3], MF-S3: [Б2-12], MF-S7: [П1-4]}
  - name: higher capacity numbers prove nothing
    set: {marks.ordinary.columns.1.edge: К17-8-3, marks.ordinary.beams.upper_floors.edge: Б2-13, slabs.marks.floor.main: П1-5}
    expect: {MF-S2: undecided, MF-S3: undecided, MF-S7: undecided}
    verdict: incomplete
  - name: a middle-span beam in an edge span
    set: {marks.ordinary.beams.upper_floors.edge: Б2-16}
    expect: {MF-S3: fail}
  - name: an end frame with an ordinary frame's members
    set: {marks.end.columns.1.edge: К17-6-3, marks.end.beams.roof.edge: Б2-11}
    expect: {MF-S2@marks.end: fail, MF-S3@marks.end: fail, MF-4b@marks.end: fail}
    mentions: {MF-S2: [К17-6-1], MF-S3: [Б2-19], MF-4b: [Replace Б2-11 with the beam, Б2-19, "torsion: Б2-11"]}
  - name: Latin letters and the index of a small change
    set: {marks.ordinary.columns.1.edge: k17-6-3a, marks.ordinary.beams.roof.edge: б 2 – 11б}
    expect: {MF-S2: pass, MF-S3: pass, MF-14a: pass}
  - name: malformed marks
    set: {marks.ordinary.columns.1.edge: К17-6, slabs.marks.roof.end: Б2-1}
    expect: {MF-14a/frames: fail, MF-14a/slabs: fail, MF-S2: fail}
  - name: a piece too many
    set: {marks.ordinary.columns: [{edge: К17-6-3, middle: К18-6-3}, {edge: К15-5-3, middle: К16-6-3}, {edge: К11-4-3}]}
    expect: {MF-S2/pieces: fail}
  - name: an unsettled column
    set: {loads.floor: 2000 kgf/m2}
    expect: {MF-S2/marks@marks.ordinary: undecided}
  - name: the end frames are always asked for
    unset: [marks.end]
    expect: {MF-S2: missing, MF-S3: missing, MF-4b: missing}
  - name: one block has no joint frame
    unset: [blocks.2, joint, marks.joint]
    verdict: pass
  - name: a braced frame that nothing needs
    set: {marks.braced: {columns: [{edge: К17-6-1, middle: К18-6-1}, {edge: К15-5-1, middle: К16-6-1}]}}
    expect: {MF-13i: warning, MF-S2@marks.braced: pass}
  - name: seismicity 9 takes keyed slabs
    set: {site.seismicity: 9}
    expect: {MF-1c/solid: fail, MF-1c/pierced: fail, MF-S7: fail}
    mentions: {MF-1c: [ИИС24-1], MF-S7: [П1С-4, П2С-1]}
  - name: the slab with narrower cracks also serves a plain medium
    set: {slabs.marks.roof.main: П1-2}
    expect: {MF-S7: pass}
  - name: an ordinary beam in the middle span of an end frame
    set: {marks.end.beams.roof.middle: Б3-8}
    expect: {MF-4b@marks.end: fail}
  - name: two spans have no middle beam
    set: {building.spans: [6, 6], marks.end.beams.roof.middle: Б3-8}
    expect: {MF-4b@marks.end: pass}
  - name: a beam that the album does not know
    set: {marks.end.beams.roof.edge: Б9-1}
    expect: {MF-4b@marks.end: fail}
    mentions: {MF-4b: [Б1-10]}
  - name: no slab is pierced
    set: {slabs.pierced: false}
    unset: [slabs.pierced_album]
    expect: {MF-1c/pierced: not_applicable}
  - name: pierced slabs without their album
    unset: [slabs.pierced_album]
    expect: {MF-1c/pierced: missing}
  - name: a named album is checked in any case
    set: {slabs.pierced: false, slabs.pierced_album: ИИ24-1}
    expect: {MF-1c/pierced: fail}
    optional: [slabs.pierced_album]
  - name: a wrong last index is wrong at every load
    set: {marks.ordinary.columns.1.edge: К17-6-1}
    unset: [loads.floor]
    expect: {MF-S2/marks@marks.ordinary: fail}
  - name: and on a sheet that is lost
    set: {site.seismicity: 9, building.storeys: [3.6, 3.6, 3.6, 3.6, 3.6], marks.end.columns.1.edge: К7-6-3}
    expect: {MF-S2/marks@marks.end: fail}
    mentions: {MF-S2/marks: [ends in -1]}
  - name: but not on a frame that has no sheet
    set: {building.storeys: [4.8, 4.8, 4.8, 4.8], building.spans: [9, 9], marks.ordinary.columns.1.edge: К17-6-1}
    expect: {MF-S2/marks: out_of_scope}
  - name: a middle-span beam and a keyed slab are wrong at every load
    set: {marks.ordinary.beams.upper_floors.edge: Б3-9, slabs.marks.floor.main: П1С-4}
    unset: [loads.floor]
    expect: {MF-S3/marks@marks.ordinary: fail, MF-S7/marks: fail}
  - name: the right marks prove nothing without the load
    unset: [loads.floor]
    expect: {MF-S2/marks: missing, MF-S3/marks@marks.ordinary: missing}
  - name: both spans of a two-span frame are edge spans, as on sheet 1
    set:
      site.seismicity: 7
      building.spans: [6, 6]
      building.storeys: [3.6, 3.6, 3.6]
      marks.ordinary.beams: {first_floor: {edge: Б2-12}, upper_floors: {edge: Б2-12}, roof: {edge: Б2-11}}
    expect: {MF-S3/marks@marks.ordinary: pass}
  - name: a third span is a middle one
    set: {marks.ordinary.beams.roof.middle: Б2-11}
    expect: {MF-S3/marks@span.middle: fail}
