# A part of works.yaml, which gives the site.
series: iis20-1
name: Пристройка
building:
  spans: [6, 6, 6]
  frame_step: 6
  floor_type: 1
  storeys: [4.8, 4.8, 4.8, 4.8]
  heated: yes
  service_temperature: 30
  aggression: none
  walls: hung
  ribbon_glazing: yes
  hung_equipment: no
blocks:
  - length: 30
loads:
  floor: 1500 kgf/m2
  full_on_all_floors: no
  floor_finish: 250 kgf/m2
  roofing: 240 kgf/m2
  walls: 280 kgf/m2
  hoist: 3.2 t
  floor_vehicle: 0 kg
  ledge_point_load: 10 tf
  rib_hole_load: 150 kgf
  dynamic_factor: 1
  moving_or_vibrating: no
marks:
  ordinary:
    columns:
      - {edge: К17-6-3, middle: К18-6-3}
      - {edge: К15-5-3, middle: К16-6-3}
    beams:
      first_floor: {edge: Б1-7, middle: Б2-16}
      upper_floors: {edge: Б2-12, middle: Б3-9}
      roof: {edge: Б2-11, middle: Б3-8}
  end:
    columns:
      - {edge: К17-6-1, middle: К18-6-1}
      - {edge: К15-5-1, middle: К16-6-1}
    beams:
      first_floor: {edge: Б1-10, middle: Б2-19}
      upper_floors: {edge: Б2-19, middle: Б3-12}
      roof: {edge: Б2-19, middle: Б3-12}
  joint:
    columns:
      - {edge: К17-6-3, middle: К18-6-3}
      - {edge: К15-5-3, middle: К16-6-3}
    beams:
      first_floor: {edge: Б1-10, middle: Б2-19}
      upper_floors: {edge: Б2-19, middle: Б3-12}
      roof: {edge: Б2-19, middle: Б3-12}
slabs:
  album: ИИ24-1
  pierced: yes
  pierced_album: ИИ24-4
  marks:
    floor: {main: П1-4, end: П2-3}
    roof: {main: П1-1, end: П2-1}
steel:
  grades: {a1: КСт.3кп, a2: КСт.5пс, a3: 35ГС, rolled: ВКСт.3кп}
  steelwork: ВКСт.3кп
  loops: ВКСт.3пс
details: {embedment: 600 mm, socket_grout_grade: 300, splice_grout_grade: 300}
erection: {grouted_at_once: yes, temperature: -10}
equipment:
  - {storey: 2, weight: 20 tf, force: 2.5 tf, supports: 4}
