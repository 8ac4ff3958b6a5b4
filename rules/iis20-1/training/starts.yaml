- {name: the example, design: iis20-1-works.yaml}

- name: with its setting out, its structural scheme and the supports of its equipment
  design: iis20-1-works.yaml
  set:
    setting_out: {flat_roof: yes, column_offset: 0 mm, wall_offset: 0 mm, end_shift: 500 mm, joints_combined: yes}
    framing: {rigid_across: yes, rigid_along: yes, splice_height: 1.8, splice_gap: 40 mm, socket_level: -0.15}
    slabs.finish_thickness: 100 mm
    equipment: [{storey: 2, weight: 20 tf, force: 2.5 tf, area: 18 m2, supports: 4, height: 2, base: 3}]

- name: erected in frost, with a welded splice checked
  design: iis20-1-works.yaml
  set:
    stages: [design, erection]
    erection:
      grouted_at_once: yes
      temperature: -30
      in_winter: yes
      socket_strength_first_floor: 100 %
      socket_strength_second_floor: 100 %
      joint_strength: 100 %
      cold_load_static: yes
      cold_load_share: 60 %
      splice: {force: 60 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 330 MPa, lever_arm: 30 cm}

- name: grouted later, with erection braces
  design: iis20-1-works.yaml
  set:
    stages: [design, erection]
    blocks:
      - {length: 30, braced_bays: {edge: [3], middle: [3]}}
      - {length: 24, braced_bays: {edge: [2], middle: [3]}}
    erection:
      grouted_at_once: no
      temperature: 5
      in_winter: no
      socket_strength_first_floor: 75 %
      socket_strength_second_floor: 80 %
      column_strength: 90 %
      braces: [С2, С2, С2, С2]
      struts_in_every_row: yes
    marks.braced:
      columns: [{edge: К17-6-1, middle: К18-6-1}, {edge: К15-5-1, middle: К16-6-1}]
      beams:
        first_floor: {edge: Б1-7, middle: Б2-16}
        upper_floors: {edge: Б2-12, middle: Б3-9}
        roof: {edge: Б2-11, middle: Б3-8}

- name: unheated in deep frost, in an aggressive medium
  design: iis20-1-works.yaml
  set:
    site.winter_temperature: -45
    building.heated: no
    building.aggression: medium
    building.corrosion_measures_stated: yes
    building.allowed_crack_width: 0.3 mm
    steel.grades: {a1: КСт.3сп, a2: 25Г2С, a3: 25Г2С, rolled: ВМСт.3сп}
    steel.steelwork: ВМСт.3сп
    slabs.marks: {floor: {main: П1-4/А, end: П2-3/А}, roof: {main: П1-2/А, end: П2-1/А}}
    marks.ordinary:
      columns: [{edge: К17-6-3/А, middle: К18-6-3/А}, {edge: К15-5-3/А, middle: К16-6-3/А}]
      beams:
        first_floor: {edge: Б1-7/А, middle: Б2-16/А}
        upper_floors: {edge: Б2-12/А, middle: Б3-9/А}
        roof: {edge: Б2-11/А, middle: Б3-8/А}
    marks.end:
      columns: [{edge: К17-6-1/А, middle: К18-6-1/А}, {edge: К15-5-1/А, middle: К16-6-1/А}]
      beams:
        first_floor: {edge: Б1-10/А, middle: Б2-19/А}
        upper_floors: {edge: Б2-19/А, middle: Б3-12/А}
        roof: {edge: Б2-19/А, middle: Б3-12/А}
    marks.joint:
      columns: [{edge: К17-6-3/А, middle: К18-6-3/А}, {edge: К15-5-3/А, middle: К16-6-3/А}]
      beams:
        first_floor: {edge: Б1-10/А, middle: Б2-19/А}
        upper_floors: {edge: Б2-19/А, middle: Б3-12/А}
        roof: {edge: Б2-19/А, middle: Б3-12/А}

- name: two spans and three storeys, with the loads used for the foundations
  design: iis20-1-works.yaml
  unset: [equipment]
  set:
    building.spans: [6, 6]
    building.storeys: [3.6, 3.6, 3.6]
    loads.floor: 1000 kgf/m2
    marks.ordinary:
      columns: &columns [{edge: К3-5-3, middle: К4-4-3}, {edge: К1-3-3, middle: К2-6-3}]
      beams: {first_floor: {edge: Б2-11}, upper_floors: {edge: Б2-12}, roof: {edge: Б2-11}}
    marks.end:
      columns: [{edge: К3-5-1, middle: К4-4-1}, {edge: К1-3-1, middle: К2-6-1}]
      beams: &torsion {first_floor: {edge: Б2-19}, upper_floors: {edge: Б2-19}, roof: {edge: Б2-19}}
    marks.joint: {columns: *columns, beams: *torsion}
    slabs.marks.floor: {main: П1-3, end: П2-2}
    foundations:
      ordinary: &footings
        edge:
          wind: {axial: 160 tf, least_axial: 40 tf, moment_across: 14 tf*m, moment_along: 6 tf*m, shear_across: 8 tf, shear_along: 4 tf}
          seismic: {axial: 160 tf, least_axial: 40 tf, moment_across: 25 tf*m, moment_along: 25 tf*m, shear_across: 18 tf, shear_along: 12 tf}
        middle:
          wind: {axial: 250 tf, least_axial: 40 tf, moment_across: 14 tf*m, moment_along: 6 tf*m, shear_across: 8 tf, shear_along: 4 tf}
          seismic: {axial: 230 tf, least_axial: 40 tf, moment_across: 30 tf*m, moment_along: 25 tf*m, shear_across: 20 tf, shear_along: 12 tf}
      joint: *footings
      end: *footings

- name: five storeys at seismicity 7, with the loads used for the foundations
  design: iis20-1-works.yaml
  unset: [equipment]
  set:
    site.seismicity: 7
    building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8]
    loads.floor: 1000 kgf/m2
    # The album's mark of the top middle piece is lost, so that one check stays undecided.
    marks.ordinary:
      columns: &pieces [{edge: К17-6-3, middle: К18-7-3}, {edge: К19-4-3, middle: К20-5-3}, {edge: К11-4-3, middle: К12-4-3}]
      beams:
        first_floor: {edge: Б1-6, middle: Б2-15}
        upper_floors: {edge: Б2-11, middle: Б3-8}
        roof: {edge: Б2-11, middle: Б3-8}
    marks.end.columns: [{edge: К17-6-1, middle: К18-7-1}, {edge: К19-4-1, middle: К20-5-1}, {edge: К11-4-1, middle: К12-4-1}]
    marks.joint.columns: *pieces
    slabs.marks.floor: {main: П1-3, end: П2-2}
    foundations:
      ordinary: &heavier
        edge:
          wind: {axial: 260 tf, least_axial: 40 tf, moment_across: 22 tf*m, moment_along: 18 tf*m, shear_across: 10 tf, shear_along: 8 tf}
          seismic: {axial: 260 tf, least_axial: 40 tf, moment_across: 35 tf*m, moment_along: 30 tf*m, shear_across: 14 tf, shear_along: 12 tf}
        middle:
          wind: {axial: 400 tf, least_axial: 40 tf, moment_across: 22 tf*m, moment_along: 18 tf*m, shear_across: 10 tf, shear_along: 8 tf}
          seismic: {axial: 360 tf, least_axial: 40 tf, moment_across: 35 tf*m, moment_along: 30 tf*m, shear_across: 14 tf, shear_along: 12 tf}
      joint: *heavier
      end: *heavier
