# Every frame of the album at seismicity 7: its scheme (п. 3), its column pieces (п. 4) and tables 14 to 16.
design: iis20-1-works.yaml
set: {site.seismicity: 7}
unset: [equipment]
cases:
  - name: 2-6-3(36) at 2500
    set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 2500 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 2.9 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -2.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -4.2 tf}
  - name: 2-6-3(48) at 2500
    set: {building.spans: [6, 6], building.storeys: [4.8, 4.8, 4.8], loads.floor: 2500 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 5.7 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.6 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -3.2 tf}
  - name: 2-6-3(60;48) at 2500
    set: {building.spans: [6, 6], building.storeys: [6, 4.8, 4.8], loads.floor: 2500 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 5.7 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.3 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -2.6 tf}
  - name: 2-6-3(60) at 2500
    set: {building.spans: [6, 6], building.storeys: [6, 6, 6], loads.floor: 2500 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 8.1 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.3 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -2.6 tf}
  - name: 2-6-4(36) at 1000
    set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6, 3.6], loads.floor: 1000 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 5.5 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.2 tf*m, one_sided_shear: -1.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -2.4 tf*m, one_sided_shear: -2.2 tf}
  - name: 2-6-4(48) at 1000
    set: {building.spans: [6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], loads.floor: 1000 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 9.3 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.2 tf*m, one_sided_shear: -0.9 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.8 tf}
  - name: 2-6-4(60;48) at 1000
    set: {building.spans: [6, 6], building.storeys: [6, 4.8, 4.8, 4.8], loads.floor: 1000 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 9.3 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.2 tf*m, one_sided_shear: -0.7 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.4 tf}
  - name: 2-6-4(60) at 1000
    set: {building.spans: [6, 6], building.storeys: [6, 6, 6, 6], loads.floor: 1000 kgf/m2}
    expect: {MF-3a: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3a: {most_storeys: 4}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 16.2 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.2 tf*m, one_sided_shear: -0.7 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.4 tf}
  - name: п-6-3(36) at 2500
    set: {building.spans: [6, 6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 2500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 2.2 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -2.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -4.2 tf}
  - name: п-6-3(48) at 2500
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8], loads.floor: 2500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 4 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.6 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -3.2 tf}
  - name: п-6-3(60;48) at 2500
    set: {building.spans: [6, 6, 6], building.storeys: [6, 4.8, 4.8], loads.floor: 2500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 4 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.3 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -2.6 tf}
  - name: п-6-3(60) at 2500
    set: {building.spans: [6, 6, 6], building.storeys: [6, 6, 6], loads.floor: 2500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 6.5 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.3 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -2.6 tf}
  - name: п-6-3(72;60) at 2500
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6], loads.floor: 2500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 6.2 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4.8 tf*m, one_sided_shear: -2.2 tf}
  - name: п-6-4(36) at 1500
    set: {building.spans: [6, 6, 6], building.storeys: [3.6, 3.6, 3.6, 3.6], loads.floor: 1500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 4 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.6 tf*m, one_sided_shear: -1.4 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -3.2 tf*m, one_sided_shear: -2.8 tf}
      MF-Ac/wall@edge: {wall_moment: -1.5 tf*m, wall_shear: 0.1 tf, wall_axial: 7.6 tf}
      MF-Ac/wall@middle: {wall_moment: -2.5 tf*m, wall_shear: 0.2 tf, wall_axial: 13.6 tf}
  - name: п-6-4(48) at 1500
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], loads.floor: 1500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 8.1 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.6 tf*m, one_sided_shear: -1.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -3.2 tf*m, one_sided_shear: -2.2 tf}
      MF-Ac/wall@edge: {wall_moment: -1.6 tf*m, wall_shear: 0.1 tf, wall_axial: 8.4 tf}
      MF-Ac/wall@middle: {wall_moment: -2.8 tf*m, wall_shear: 0.2 tf, wall_axial: 15 tf}
  - name: п-6-4(60;48) at 1500
    set: {building.spans: [6, 6, 6], building.storeys: [6, 4.8, 4.8, 4.8], loads.floor: 1500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 2}
      MF-Aa/wind-axial: {wind_axial: 8.1 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.6 tf*m, one_sided_shear: -0.9 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -3.2 tf*m, one_sided_shear: -1.8 tf}
  - name: п-6-4(60) at 1500
    set: {building.spans: [6, 6, 6], building.storeys: [6, 6, 6, 6], loads.floor: 1500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 13 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.6 tf*m, one_sided_shear: -0.9 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -3.2 tf*m, one_sided_shear: -1.8 tf}
      MF-Ac/wall@edge: {wall_moment: -1.7 tf*m, wall_shear: 0.1 tf, wall_axial: 9.1 tf}
      MF-Ac/wall@middle: {wall_moment: -3.1 tf*m, wall_shear: 0.2 tf, wall_axial: 15.6 tf}
  - name: п-6-4(72;60) at 1500
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6], loads.floor: 1500 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 13.1 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.6 tf*m, one_sided_shear: -0.7 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -3.2 tf*m, one_sided_shear: -1.4 tf}
  - name: п-6-5(36) at 2000
    set: {building.spans: [6, 6, 6], building.storeys: [3.6, 3.6, 3.6, 3.6, 3.6], loads.floor: 2000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 6.6 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2 tf*m, one_sided_shear: -1.7 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4 tf*m, one_sided_shear: -3.4 tf}
      MF-Ac/wall@edge: {wall_moment: -1.5 tf*m, wall_shear: 0.1 tf, wall_axial: 9.6 tf}
      MF-Ac/wall@middle: {wall_moment: -2.5 tf*m, wall_shear: 0.2 tf, wall_axial: 17.2 tf}
  - name: п-6-5(48) at 2000
    set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8], loads.floor: 2000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 13.5 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2 tf*m, one_sided_shear: -1.4 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4 tf*m, one_sided_shear: -2.7 tf}
      MF-Ac/wall@edge: {wall_moment: -1.5 tf*m, wall_shear: 0.1 tf, wall_axial: 10.5 tf}
      MF-Ac/wall@middle: {wall_moment: -2.8 tf*m, wall_shear: 0.2 tf, wall_axial: 18.8 tf}
  - name: п-6-5(60;48) at 2000
    set: {building.spans: [6, 6, 6], building.storeys: [6, 4.8, 4.8, 4.8, 4.8], loads.floor: 2000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 13.6 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2 tf*m, one_sided_shear: -1.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4 tf*m, one_sided_shear: -2.2 tf}
  - name: п-6-5(60) at 2000
    set: {building.spans: [6, 6, 6], building.storeys: [6, 6, 6, 6, 6], loads.floor: 2000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info, MF-Ac/wall: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 4}
      MF-Aa/wind-axial: {wind_axial: 21.2 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2 tf*m, one_sided_shear: -1.1 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4 tf*m, one_sided_shear: -2.2 tf}
      MF-Ac/wall@edge: {wall_moment: -1.7 tf*m, wall_shear: 0.1 tf, wall_axial: 11.3 tf}
      MF-Ac/wall@middle: {wall_moment: -3.1 tf*m, wall_shear: 0.2 tf, wall_axial: 19.5 tf}
  - name: п-6-5(72;60) at 2000
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 2000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 4}
      MF-Aa/wind-axial: {wind_axial: 22.5 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -2 tf*m, one_sided_shear: -0.9 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -4 tf*m, one_sided_shear: -1.8 tf}
  - name: п-6-4(72;60) at 1000
    set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6], loads.floor: 1000 kgf/m2}
    expect: {MF-3b: pass, MF-S1: pass, MF-Aa/wind-axial: info, MF-Ac/one-sided: info}
    values:
      MF-3b: {most_storeys: 5}
      MF-S2/pieces: {column_pieces: 3}
      MF-Aa/wind-axial: {wind_axial: 13.1 tf}
      MF-Ac/one-sided@edge: {one_sided_moment: -1.2 tf*m, one_sided_shear: -0.6 tf}
      MF-Ac/one-sided@middle: {one_sided_moment: -2.4 tf*m, one_sided_shear: -1.2 tf}
