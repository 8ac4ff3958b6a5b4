design: iis20-1-works.yaml
cases:
  - name: the album's least joint is too narrow for its tallest frames
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2}
    expect: {MF-8f/least: pass, MF-8f/sways: fail}
  - name: the design's own sways, on the limit
    set: {joint: {width: 122 mm, sways: [51 mm, 51 mm]}}
    expect: {MF-8f/sways: pass}
    on_limit: [MF-8f/sways]
    values: {MF-8f: {needed_width: 122 mm}}
  - name: under 100 mm however small the sways
    set: {joint: {width: 99 mm, sways: [5 mm, 5 mm]}}
    expect: {MF-8f/least: fail, MF-8f/sways: pass}
  - name: two blocks and no joint given
    unset: [joint]
    expect: {MF-8f: missing}
  - name: a neighbour that the design does not describe
    unset: [blocks.2]
    expect: {MF-8f/sways: missing}
    mentions: {MF-8f: [joint.sways]}
  - name: own sways describe an unlisted neighbour, where we have none
    set: {site.seismicity: 6, joint.sways: [20 mm, 20 mm]}
    unset: [blocks.2]
    expect: {MF-8f/sways: pass, MF-8f/own-sways: not_applicable}
  # Each block of п-6-5(60) sways 51.161 mm. With the error the joint needs 2 × 51.161 × (0.98 to 1.12) + 20 = 120.3 to 134.6 mm.
  - name: below the band of our model's error
    set: {building.storeys: &tall [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint.width: 120 mm}
    expect: {MF-8f/sways: fail}
  - name: at the foot of the band
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.width: 120.4 mm}
    expect: {MF-8f/sways: undecided}
  - name: at its head
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.width: 134.5 mm}
    expect: {MF-8f/sways: undecided}
    mentions: {MF-8f/sways: [at least 135 mm]}
  - name: above the band
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.width: 134.7 mm}
    expect: {MF-8f/sways: pass}
  # Table 13 gives this frame a Qy of 8.2 tf where our model gives 7.36, so its sway of 61.6 mm is 68.6 by the album.
  - name: a joint that only a model 10 % low would pass
    set: {building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint.width: 150 mm}
    expect: {MF-8f/sways: undecided}
  - name: with the wind, 145 mm is too narrow even at the foot of the band
    set: {building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint.width: 145 mm}
    expect: {MF-8f/sways: fail}
  # Here table 13 gives 11.4 tf and our model 13.8, so its sway of 51.7 mm is 42.7 by the album.
  - name: a joint that only a model 21 % high would fail
    set: {building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8], site.seismicity: 9, loads.floor: 1000 kgf/m2, joint.width: 110 mm}
    expect: {MF-8f/sways: undecided}
  - name: tall storeys on square columns take the wider band
    set: {building.storeys: [6, 6, 6], site.seismicity: 7, loads.floor: 1000 kgf/m2}
    values: {MF-8f/blocks: {sway_error_readings: [1, 0.7, 1.12]}}
  # The building is 31.2 m high. A frame's columns take 0.24 / 1.2 × 0.6 × 3 / 6 of table 4, whose storey shears are
  # 20.64, 17.12, 13.47, 9.17 and 4.32 tf, on stiffnesses of 1351.8, 2240, 1493.3, 1493.3 and 1493.3 tf/m.
  - name: above 30 m the wind adds to the sway
    set: {building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 1000 kgf/m2}
    tolerance: 0.001
    expect: {MF-8f/blocks: info}
    values: {MF-8f/blocks: {wind_sway: 2.458 mm}}
  - name: own sways far below ours
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.sways: [20 mm, 20 mm]}
    expect: {MF-8f/sways: pass, MF-8f/own-sways: undecided}
  - name: own sways inside the band, in a joint that needs them
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint: {width: 122 mm, sways: [51 mm, 51 mm]}}
    expect: {MF-8f/sways: pass, MF-8f/own-sways: undecided}
  - name: own sways at the head of the band
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.sways: [57.3008155353 mm, 57.3008155353 mm]}
    expect: {MF-8f/sways: fail, MF-8f/own-sways: pass}
    on_limit: [MF-8f/own-sways]
  - name: the least own sways, 0.7 of ours, in a joint that meets ours
    set:
      {building.storeys: *tall, loads.floor: 1000 kgf/m2,
       joint: {width: 134.6016310705 mm, sways: [35.8130097095 mm, 35.8130097095 mm]}}
    expect: {MF-8f/sways: pass, MF-8f/own-sways: pass}
  - name: one own sway under that, however wide the joint
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint: {width: 200 mm, sways: [60 mm, 35.7 mm]}}
    expect: {MF-8f/own-sways: undecided}
  - name: an unlisted neighbour may be as stiff as the design says
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.sways: [58 mm, 5 mm]}
    unset: [blocks.2]
    expect: {MF-8f/sways: pass, MF-8f/own-sways: pass}
  - name: the design's own block may not
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint.sways: [5 mm, 58 mm]}
    unset: [blocks.2]
    expect: {MF-8f/sways: pass, MF-8f/own-sways: undecided}
  - name: one block has no sway to report
    unset: [blocks.2, joint]
    expect: {MF-8f/blocks: not_applicable}
  - name: a neighbour that is listed sways as our model says
    set: {building.storeys: *tall, loads.floor: 1000 kgf/m2, joint: {width: 120 mm, sways: [58 mm, 40 mm]}}
    expect: {MF-8f/sways: pass, MF-8f/own-sways: undecided}
  - name: a low building needs no wind for its joint
    unset: [site.wind_region]
    expect: {MF-8f/sways: pass}
