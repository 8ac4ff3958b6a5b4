design: ke-01-56-warehouse.yaml
set:
  details.walls: {sliding_fixings: yes, seismic_joints: yes}
  details.plates: {steel: ВСт.3кп, electrode: Э42, weld: 10 mm, meshes_spot_welded: yes}
  details.braces: {steel: В Ст3кп2, hole: 23 mm, weld: 6 mm, edge_distance: 50 mm}
cases:
  - name: as the sheets have them, and off the checklist
    expect: {KE-17b: pass, KE-S9: pass, KE-S10: pass, KE-17b/stated: pass, KE-S9/stated: pass, KE-S10/stated: pass,
             KE-S10/issue-2: not_applicable}
    on_limit: [KE-S9/stated, KE-S10/stated]
    verdict: pass
  - name: left out, they stay on it
    unset: [details.walls, details.plates, details.braces]
    expect: {KE-17b: manual, KE-S9: manual, KE-S10: manual}
    verdict: pass
  - name: half stated
    unset: [details.walls.seismic_joints, details.plates.weld, details.braces.hole]
    expect: {KE-17b: missing, KE-S9: missing, KE-S10: missing}
  - name: calmer steels
    set: {details.plates.steel: ВСт3сп5, details.braces.steel: ВСт.3пс}
    verdict: pass
  - name: rigid fixings and a steel without guarantees
    set: {details.walls.sliding_fixings: no, details.plates.steel: Ст0, details.braces.steel: ВСт2кп}
    expect: &broken {KE-17b/stated: fail, KE-S9/stated: fail, KE-S10/stated: fail}
  - name: no joints, and thin welds
    set: {details.walls.seismic_joints: no, details.plates.weld: 9.9 mm, details.braces.weld: 5.9 mm}
    expect: *broken
  - name: a weak electrode and a short edge distance
    set: {details.plates.electrode: Э34, details.braces.edge_distance: 49.9 mm}
    expect: {KE-S9/stated: fail, KE-S10/stated: fail}
  - name: tied meshes and larger holes
    set: {details.plates.meshes_spot_welded: no, details.braces.hole: 25 mm}
    expect: {KE-S9/stated: fail, KE-S10/stated: fail}
  - name: the same details at seismicity 7
    set: {site.seismicity: 7}
    expect: {KE-S10/issue-2: pass, KE-S10/stated: not_applicable}
    on_limit: [KE-S10/issue-2]
  - {name: calmer steel at 7, set: {site.seismicity: 7, details.braces.steel: ВСт3сп}, expect: {KE-S10/issue-2: pass}}
  - name: other holes at 7 may be those of issue II
    set: {site.seismicity: 7, details.braces.hole: 19 mm}
    expect: &open {KE-S10/issue-2: undecided}
  - {name: other steel at 7, set: {site.seismicity: 7, details.braces.steel: Ст0}, expect: *open}
  - {name: thinner welds at 7, set: {site.seismicity: 7, details.braces.weld: 5 mm}, expect: *open}
  - {name: shorter edge distances at 7, set: {site.seismicity: 7, details.braces.edge_distance: 40 mm}, expect: *open}
  - {name: nothing stated at 7, set: {site.seismicity: 7}, unset: [details.braces], expect: {KE-S10: manual}}
