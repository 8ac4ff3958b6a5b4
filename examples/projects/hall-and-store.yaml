# Two parts written in the project itself, as the HTTP API takes them. They hold only their layout, so many
# inputs are still asked for. Two faults lie between them: the store is designed for 7 points on a site
# of 8, and the joint is narrower than either series allows.
name: Спортивный зал со складом
site: {seismicity: 8, soil: III, wind_region: II, snow_region: III}

parts:
  - series: space-frames
    name: Зал
    building: {height: 7.2, seismic_joints: yes}
    slab: {plan: [24, 24]}
  - series: iis20-1
    name: Склад
    site: {seismicity: 7}
    building: {spans: [6, 6, 6], frame_step: 6, storeys: [4.8, 4.8, 4.8]}
    blocks: [{length: 30}]

joints:
  - {between: [Зал, Склад], faces: [side, end], width: 40 mm}
