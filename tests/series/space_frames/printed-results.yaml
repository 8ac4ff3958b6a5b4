- title: The seismic example of appendix 4
  design: space-frames-block.yaml
  set: {building.block: [72, 168], columns.count: 60, columns.weight_below_roof: 3652.5 kN}
  tolerance: 0.005
  results:
    - {what: q0, of: SF-5.1 seismic_load, printed: 2227, unit: Pa}
    - {what: Vertical β, of: SF-5.11 vertical_beta, printed: 2.7}
    - {what: qc, of: SF-5.9/load central_load, printed: 909, unit: Pa, differs: "a slip: its own factors give ours"}
    - {what: (2/π)·qc, of: SF-5.9/load even_load, printed: 572, unit: Pa}
    - {what: C, of: SF-5.14@transverse frame_stiffness, printed: 76906, unit: kN/m}
    - {what: Q, of: SF-5.14@transverse swaying_weight, printed: 27850.8, unit: kN}
    - {what: T, of: SF-5.14@transverse sway_period, printed: 1.21, unit: s}
    - {what: Horizontal β, of: SF-5.17@transverse sway_beta, printed: 0.909}
    - {what: S, of: SF-5.17@transverse horizontal_force, printed: 2532, unit: kN}
    - {what: Δ, of: SF-5.26@transverse roof_sway, printed: 3.29, unit: cm}
    - {what: Vertical period, of: SF-5.11 first_period, printed: 0.359, unit: s,
       differs: "the appendix takes braces at 45° in a block 1.5 m deep, and a handbook coefficient; our sections are our own"}

- title: The 18 m slab of appendix 2, with inferred sections
  design: space-frames-sports-hall.yaml
  set:
    slab.plan: [18, 18]
    slab.depth: 2.12
    slab.supports: corners
    loads.permanent: {normative: 4000 Pa, design: 4000 Pa}
    loads.snow: {normative: 0 Pa, design: 0 Pa}
  results:
    - {what: Deflection, by: truss_sag, printed: 57.8, unit: mm, tolerance: 0.03}
    - {what: Capacities of seven struts, by: strut_capacities, printed: [403, 325, 184, 78, 40, 446.5, 25.71], unit: kN,
       tolerance: 0.035}

- title: The same slab beyond yield, at 260 MPa
  design: space-frames-plasticity-appendix-2.yaml
  tolerance: 0.03
  results:
    - {what: Deflection under 4000 Pa, by: sag_on_the_path, printed: 57.8, unit: mm}
    - {what: "First yield, in the bottom edge chord", by: first_yield, printed: 5000, unit: Pa}
    - {what: Collapse, by: collapse, printed: 5350, unit: Pa,
       differs: "the map of sections and the strut model are lost; with ours the top edge chords buckle sooner"}

- title: Figures in the text
  design: space-frames-sports-hall.yaml
  results:
    - what: Least depth of a 100 m square, first pass, scaled to the example's α_m and steels
      by: least_depth
      printed: 5.2
      unit: m
      tolerance: 0.005
      set:
        slab.lattice: triangular
        slab.plan: [100, 100]
        slab.cell: 10
        slab.depth: 5
        building.suspended_cranes: true
        loads.permanent: {normative: 4000 Pa, design: 5000 Pa}
        loads.snow: {normative: 0 Pa, design: 0 Pa}
    - {what: "Clauses 3.30 and 3.32: the root and μ of a chord, then of a brace", by: length_factors,
       printed: [3.675, 0.855, 4.271, 0.735], tolerance: 0.002}
    - {what: μ of clause 3.31, printed: 0.672, differs: we do not obtain it}

- title: The first example of appendix 1
  design: space-frames-economy.yaml
  tolerance: 0.005
  results:
    - {what: a, of: SF-7.10 cost_a, printed: 3.92, unit: m}
    - {what: b, of: SF-7.10 cost_b, printed: 2.33, unit: m}
    - {what: h, of: SF-7.10 cost_h, printed: 1.43, unit: m}
    - {what: Yearly cost of a m², of: SF-7.10 cost_yearly, printed: 2.43}
    - {what: Mass of a m² in kg, of: SF-7.10 cost_mass, printed: 30.1}
    - {what: Cost of a m² of slab, of: SF-7.10 cost_structure, printed: 9.38}
    - {what: Nodes and bars, by: counts, printed: [77, 224], tolerance: 0}
    - {what: "Square cell: a", of: SF-7.10 cost_a, printed: 2.93, unit: m, set: &square {economy.cell_shape: square}}
    - {what: "Square cell: h", of: SF-7.10 cost_h, printed: 1.45, unit: m, set: *square}
    - {what: "Square cell: the ellipse of a 1 % loss", by: loss_ellipse, printed: [0.375, 0.0505, 0.0719, 0.264], unit: m, set: *square}

- title: The second example of appendix 1
  design: space-frames-economy-marhi.yaml
  tolerance: 0.01
  results:
    - {what: "Yearly cost, mass and slab cost at the printed a", by: costs_at_the_printed_optimum, printed: [3.71, 19.0, 12.1]}
    - {what: Best a, of: SF-7.10 cost_a, printed: 2.98, unit: m, differs: the minimum is flat; ours is only a little cheaper}
    - {what: Reach of a 1 % loss, by: loss_ellipse, printed: 0.31, unit: m, differs: it is measured from our optimum}
    - {what: "Cost of a slab 1.32 m deep over one 2.12 m deep, printed as a saving of about 5 %", by: cost_of_a_low_slab,
       printed: 0.95, tolerance: 0, within: 0.005}
    - {what: Cost of a 2 m cell over the least, by: cost_of_a_2_m_cell, printed: 1.21, tolerance: 0, within: 0.005}
    - {what: Nodes and bars, by: counts, printed: [85, 288], tolerance: 0}
    - {what: "Free depth: a", of: SF-7.10 cost_a, printed: 3.57, unit: m, tolerance: 0.02, set: *square}
    - {what: "Free depth: h", of: SF-7.10 cost_h, printed: 1.36, unit: m, tolerance: 0.02, set: *square}
    - {what: "Free depth: yearly cost", of: SF-7.10 cost_yearly, printed: 3.48, tolerance: 0.02, set: *square}
    - {what: "Free depth: slab cost at the printed a and h", by: slab_cost_at_the_printed_free_optimum, printed: 11.7, tolerance: 0.02}
