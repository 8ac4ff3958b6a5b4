# Five faults: a weaker column, a beam of the wrong length, an ordinary beam in the end frame, a joint
# narrower than the sways need, and too heavy a point load on the ledges. The edge beam of the upper floors
# is doubtful on sheet 43, so it stays undecided.
format: 1
series: iis20-1
name: Five-storey store
site: {seismicity: 8, wind_region: III, snow_region: II, winter_temperature: -25, collapsible_soil: no}
building:
  spans: [6, 6, 6]
  frame_step: 6
  floor_type: 1
  storeys: [6, 6, 6, 6, 6]
  heated: yes
  service_temperature: 30
  aggression: none
  walls: hung
  ribbon_glazing: yes
  hung_equipment: no
blocks:
  - length: 30
  - length: 24
joint: {width: 100 mm}
loads:
  floor: 1000 kgf/m2
  full_on_all_floors: no
  floor_finish: 250 kgf/m2
  roofing: 240 kgf/m2
  walls: 280 kgf/m2
  hoist: 3.2 t
  floor_vehicle: 0 kg
  ledge_point_load: 15 tf
  rib_hole_load: 150 kgf
  dynamic_factor: 1
  moving_or_vibrating: no
marks:
  ordinary:
    columns:
      - {edge: К29-6-3, middle: К30-5-3}
      - {edge: К31-4-3, middle: К32-6-3}
      - {edge: К31-4-3, middle: К32-6-3}
      - {edge: К25-3-3, middle: К26-5-3}
    beams:
      first_floor: {edge: Б1-6, middle: Б3-8}
      upper_floors: {edge: Б2-11, middle: Б3-8}
      roof: {edge: Б2-11, middle: Б3-8}
  end:
    columns:
      - {edge: К29-6-1, middle: К30-6-1}
      - {edge: К31-4-1, middle: К32-6-1}
      - {edge: К31-4-1, middle: К32-6-1}
      - {edge: К25-3-1, middle: К26-5-1}
    beams:
      first_floor: {edge: Б1-10, middle: Б2-19}
      upper_floors: {edge: Б2-19, middle: Б3-12}
      roof: {edge: Б2-11, middle: Б3-12}
  joint:
    columns:
      - {edge: К29-6-3, middle: К30-6-3}
      - {edge: К31-4-3, middle: К32-6-3}
      - {edge: К31-4-3, middle: К32-6-3}
      - {edge: К25-3-3, middle: К26-5-3}
    beams:
      first_floor: {edge: Б1-10, middle: Б2-19}
      upper_floors: {edge: Б2-19, middle: Б3-12}
      roof: {edge: Б2-19, middle: Б3-12}
slabs:
  album: ИИ24-1
  pierced: yes
  pierced_album: ИИ24-4
  marks:
    floor: {main: П1-3, end: П2-2}
    roof: {main: П1-1, end: П2-1}
steel:
  grades: {a1: КСт.3кп, a2: КСт.5пс, a3: 35ГС, rolled: ВКСт.3кп}
  steelwork: ВКСт.3кп
  loops: ВКСт.3пс
details: {embedment: 600 mm, socket_grout_grade: 300, splice_grout_grade: 300}
erection: {grouted_at_once: yes, temperature: -10}
