# In tf and m. The printed seismic part across the building is the first row of table 13 less the second.
- title: Frame 2-6-3(36), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle (the joint zones are fitted to these)", by: across, printed: [13.2, 10.0, 17.2, 14.2], tolerance: 0.06}
    - {what: "Seismic Mx and Qx, edge then middle, at 1500", by: across, printed: [14.8, 11.2, 19.2, 15.9], tolerance: 0.06,
       set: {loads.floor: 1500 kgf/m2}}
    - {what: "Seismic Mx and Qx, edge then middle, at 2000", by: across, printed: [16.4, 12.4, 21.2, 17.5], tolerance: 0.06,
       set: {loads.floor: 2000 kgf/m2}}
    - {what: "Seismic Mx and Qx, edge then middle, at 2500 and seismicity 7", by: across, printed: [8.8, 6.7, 11.6, 9.6], tolerance: 0.06,
       set: {loads.floor: 2500 kgf/m2, site.seismicity: 7}}
    - {what: "Seismic Mx and Qx, edge then middle, at 2500", by: across, printed: [21.1, 16.6, 27.9, 22.7], tolerance: 0.06,
       set: {loads.floor: 2500 kgf/m2}, differs: our fitted model misses it on 400 × 600 columns}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 14, unit: tf, tolerance: 0.1,
       differs: "the album contradicts itself: table 13 implies 17"}
    - {what: "Seismic N that table 13 implies, 130 − 113", by: seismic_axial, printed: 17, unit: tf, tolerance: 0.1}
    - {what: Seismic N of table 16 at 2500, by: seismic_axial, printed: 15, unit: tf, tolerance: 0.1,
       set: {loads.floor: 2500 kgf/m2}, differs: "the album contradicts itself: table 13 implies 23"}
    - {what: "Seismic N that table 13 implies at 2500, 190 − 167", by: seismic_axial, printed: 23, unit: tf, tolerance: 0.1,
       set: {loads.floor: 2500 kgf/m2}, differs: our fitted model is stiffer than the album's on 400 × 600 columns}
    - {what: Seismic Qy, by: along, printed: 7.0, unit: tf, tolerance: 0.1}
    - {what: N from the wind of table 4, by: wind_axial, printed: 2.9, unit: tf, tolerance: 0.1}
    - {what: Wind moment at a middle footing, by: wind_moment, printed: 4.4, unit: tf*m, tolerance: 0.1, differs: our fitted model misses it}
    - {what: Dead load on a middle footing, by: dead_load, printed: [~, 89], unit: tf, tolerance: 0.07}
    - {what: Dead load on an edge footing with its walls, by: edge_dead_load, printed: 60, unit: tf, tolerance: 0.07, differs: our fitted model misses it}
    - {what: "Live load on an edge footing, reduced", of: MF-9b edge_live_force, printed: 32.6, unit: tf, tolerance: 0.05}
    - {what: "Live load on a middle footing, reduced", of: MF-9b middle_live_force, printed: 63.4, unit: tf, tolerance: 0.05}

- title: Frame 2-6-4(60), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6], building.storeys: [6, 6, 6, 6], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: N from the wind of table 4, by: wind_axial, printed: 16.2, unit: tf, tolerance: 0.1}

- title: Frame п-6-4(48), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle", by: across, printed: [18.6, 8.7, 22.6, 11.8], tolerance: 0.2}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 28.2, unit: tf, tolerance: 0.1}
    - {what: Seismic Qy, by: along, printed: 5.9, unit: tf, tolerance: 0.1}

- title: Frame п-6-5(48), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle", by: across, printed: [16.9, 8.0, 20.2, 10.5], tolerance: 0.2}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 31.0, unit: tf, tolerance: 0.1}
    - {what: Seismic Qy, by: along, printed: 5.7, unit: tf, tolerance: 0.1, differs: our fitted model misses it}
    - {what: N from the wind of table 4, by: wind_axial, printed: 13.5, unit: tf, tolerance: 0.1}
    - {what: Dead load on a middle footing, by: dead_load, printed: [~, 143], unit: tf, tolerance: 0.07}

- title: Frame п-6-4(72;60), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle", by: across, printed: [20.3, 6.3, 23.2, 7.5], tolerance: 0.2}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 24.9, unit: tf, tolerance: 0.1}
    - {what: Seismic Qy, by: along, printed: 6.0, unit: tf, tolerance: 0.1}
    - {what: Dead load on a middle footing, by: dead_load, printed: [~, 121], unit: tf, tolerance: 0.07}
    - {what: "Live load, edge and middle, unreduced", by: live_load, printed: [43.3, 111], unit: tf, tolerance: 0.05}

- title: Frame п-6-5(60), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6, 6], building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle", by: across, printed: [22.3, 8.2, 25.5, 10.0], tolerance: 0.2}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 34.0, unit: tf, tolerance: 0.1, differs: our fitted model misses it}
    - {what: Seismic Qy, by: along, printed: 6.9, unit: tf, tolerance: 0.1}

- title: Frame п-6-5(72;60), at seismicity 8 and 1000 kgf/m² unless stated
  design: iis20-1-works.yaml
  set: {building.spans: [6, 6, 6], building.storeys: [7.2, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, site.seismicity: 8}
  results:
    - {what: "Seismic Mx and Qx, edge then middle", by: across, printed: [25.6, 7.8, 29.3, 9.4], tolerance: 0.2}
    - {what: Seismic N of table 16, by: seismic_axial, printed: 27.6, unit: tf, tolerance: 0.1, differs: our fitted model misses it}
    - {what: Seismic Qy, by: along, printed: 8.2, unit: tf, tolerance: 0.1, differs: our fitted model misses it}
