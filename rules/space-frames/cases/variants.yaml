# The less usual systems.
design: space-frames-block.yaml
set:
  site.seismicity: 7
cases:
  - name: a tied gable on its limits
    set: {slab.system: tsniisk_tied, variant: {rise: 3, ties: 2}}
    expect: {SF-2.90/height: pass, SF-2.90/shape: pass, SF-2.90/spans: pass, SF-2.90/uplift: manual}
    on_limit: [SF-2.90/height, SF-2.90/shape, SF-2.90/spans]
  - name: a tied gable beyond them
    set: {slab.system: tsniisk_tied, variant: {rise: 2.9, ties: 2}, building.height: 11, site.seismicity: 8}
    expect: {SF-2.90/height: warning, SF-2.90/shape: warning, SF-2.90/spans: warning}
  - name: a heavy-duty block on its limit
    set: {slab.system: tsniisk_heavy, slab.depth: 2, loads.snow.design: 6017 Pa, hangers: [], members.bottom: {i_beam: 240x115x5.6x9.5 mm},
      variant: {thinned_lattice: true, ceiling_site_welded: false}}
    expect: {SF-2.94/load: pass, SF-2.94/lattice: pass, SF-2.94/ceiling: pass}
    on_limit: [SF-2.94/load]
  - name: a heavy-duty block beyond it
    set: {slab.system: tsniisk_heavy, slab.depth: 2, loads.snow.design: 6018 Pa, variant.ceiling_site_welded: true}
    expect: {SF-2.94/load: warning, SF-2.94/lattice: warning, SF-2.94/ceiling: fail}
  - name: a 30 m block on its limits
    set: {slab.system: tsniisk_30, loads.snow.design: 4017 Pa, hangers: [], building.suspended_cranes: true, cranes: {supports: 1, runways: across,
        suspended_capacity: 2 t}, variant.thinned_lattice: false}
    expect: {SF-2.97/equipment: pass, SF-2.97/load: pass, SF-2.97/lattice: pass}
    on_limit: [SF-2.97/equipment, SF-2.97/load]
  - name: a 30 m block beyond them
    set: {slab.system: tsniisk_30, loads.snow.design: 4018 Pa, building.roof_steps: true, variant.thinned_lattice: true}
    expect: {SF-2.97/equipment: fail, SF-2.97/load: warning, SF-2.97/lattice: warning}
  - name: a sparse block on its limits
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3}}
    expect: {SF-2.100/site: pass, SF-2.100/block: pass, SF-2.100/equipment: pass}
    on_limit: [SF-2.100/site, SF-2.100/block, SF-2.100/equipment]
  - name: a sparse block beyond them
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 1}, site.snow_region: IV,
      building.height: 12.7, cranes.bridge_capacity: 30 t}
    expect: {SF-2.100/site: warning, SF-2.100/block: warning, SF-2.100/equipment: warning}
  - name: a block for light industry
    set: {slab.system: light_industry, slab.depth: 3, variant.crossed_lattice: true}
    expect: {SF-2.101/depth: pass, SF-2.101/lattice: pass}
  - name: the same, shallow and not crossed
    set: {slab.system: light_industry, variant.crossed_lattice: false}
    expect: {SF-2.101/depth: warning, SF-2.101/lattice: warning}
  - name: plane trusses at 45°
    set: {slab.system: plane_trusses, variant.truss_slope: 45}
    expect: {SF-2.106: pass}
    on_limit: [SF-2.106]
  - name: plane trusses leaning on a square plan
    set: {slab.system: plane_trusses, variant.truss_slope: 45, slab.plan: [12, 12]}
    expect: {SF-2.106: warning}
  - name: a folding slab on its limits
    set: {slab.system: folding, slab.plan: [12, 12], loads.snow.design: 1017 Pa, hangers: []}
    expect: {SF-2.120/size: pass, SF-2.120/load: pass}
    on_limit: [SF-2.120/size, SF-2.120/load]
  - name: a folding slab beyond them
    set: {slab.system: folding, loads.snow.design: 1018 Pa}
    expect: {SF-2.120/size: warning, SF-2.120/load: warning}
  - name: timber on its limits
    set: {slab.system: tsniisk_timber, cranes.bridge_capacity: 10 t, building.aggression: medium, details.protected: true}
    expect: {SF-2.125/load: pass, SF-2.125/equipment: pass, SF-2.1/environment: pass, SF-2.155/material: out_of_scope}
    on_limit: [SF-2.125/load, SF-2.125/equipment]
  - name: timber beyond them
    set: {slab.system: marhi_timber, loads.snow.design: 1018 Pa}
    expect: {SF-2.125/load: fail, SF-2.125/equipment: fail}
  - name: a concrete top on its limits
    set: {slab.system: concrete_slab, site.seismicity: 6, variant.slab_thickness: 35 mm}
    expect: {SF-2.131/site: pass, SF-2.131/equipment: pass}
    on_limit: [SF-2.131/site, SF-2.131/equipment]
  - name: a concrete top beyond them
    set: {slab.system: concrete_slab, variant.slab_thickness: 36 mm}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
