# The hand methods.
design: space-frames-sports-hall.yaml
cases:
  - name: an isotropic square, as in the example of clause 3.10
    set: {slab.lattice: square_with_diagonals}
    expect: {SF-3.10: info, SF-3.6: info, SF-2.43/square: fail, SF-3.33: not_applicable}
  - name: the coefficients of an isotropic plate
    set: {slab.lattice: triangular}
    expect: {SF-3.6: info}
    values: {SF-3.6: {sag_coefficient: 0.00406, moment_coefficient: 0.0491}, SF-3.51/plate: {frequency_coefficient: 19.73}}
    tolerance: 0.002
