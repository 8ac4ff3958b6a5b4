# Every legible row of sheets 10 and 11, and six rows of sheets 6 to 8. Diaphragms span 6 m along X and 7.2 m along Y.
design: 1.220.1-4m-wind-example.yaml
cases:
  - name: type 2с, piles 32-2.5
    set:
      building.type: 2с
      piles: {side: 320 mm, design_length: 2.5, per_column: 1}
      diaphragms:
        - {direction: X, frame: 1, bay: 4, piles: 7}
        - {direction: Y, frame: 2, bay: 4, piles: 8}
        - {direction: X, frame: 3, bay: 4, piles: 6}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [6.501 mm, 17.931 mm, 19.708 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.236 mm, 0.268 mm, 0.291 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.206 mm, 0.228 mm, 0.246 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.277 mm, 0.314 mm, 0.342 mm]}
  - name: type 2с, piles 32-3.5
    set:
      building.type: 2с
      piles: {side: 320 mm, design_length: 3.5, per_column: 3}
      diaphragms:
        - {direction: X, frame: 1, bay: 4, piles: 7}
        - {direction: Y, frame: 2, bay: 4, piles: 8}
        - {direction: X, frame: 3, bay: 4, piles: 6}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [6.594 mm, 18.023 mm, 19.800 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.647 mm, 0.686 mm, 0.716 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.563 mm, 0.591 mm, 0.614 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.756 mm, 0.804 mm, 0.841 mm]}
  - name: type 3с, piles 32-2.5
    set:
      building.type: 3с
      piles: {side: 320 mm, design_length: 2.5, per_column: 2}
      diaphragms:
        - {direction: X, frame: 1, bay: 4, piles: 7}
        - {direction: X, frame: 2, bay: 4, piles: 9}
        - {direction: X, frame: 3, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u@diaphragms.1: {one_diaphragm: [0.317 mm, 0.367 mm, 0.411 mm, 0.458 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.245 mm, 0.264 mm, 0.293 mm, 0.325 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.200 mm, 0.216 mm, 0.242 mm, 0.270 mm]}
  - name: type 3с, piles 32-3.5
    set:
      building.type: 3с
      piles: {side: 320 mm, design_length: 3.5, per_column: 2}
      diaphragms:
        - {direction: X, frame: 1, bay: 4, piles: 7}
        - {direction: X, frame: 2, bay: 4, piles: 9}
        - {direction: X, frame: 3, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u@diaphragms.1: {one_diaphragm: [0.865 mm, 0.929 mm, 0.983 mm, 1.040 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.670 mm, 0.694 mm, 0.729 mm, 0.767 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.547 mm, 0.567 mm, 0.597 mm, 0.630 mm]}
  - name: type 3с, piles 40-4.0
    set:
      building.type: 3с
      piles: {side: 400 mm, design_length: 4.0, per_column: 2}
      diaphragms:
        - {direction: X, frame: 1, bay: 4, piles: 7}
        - {direction: X, frame: 2, bay: 4, piles: 9}
        - {direction: X, frame: 3, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [7.269 mm, 30.798 mm, 37.018 mm, 38.795 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.533 mm, 0.587 mm, 0.634 mm, 0.683 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.412 mm, 0.433 mm, 0.464 mm, 0.497 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.337 mm, 0.354 mm, 0.381 mm, 0.410 mm]}
  - name: type 3т, piles 32-3.5
    set:
      building.type: 3т
      piles: {side: 320 mm, design_length: 3.5, per_column: 3}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 11}
        - {direction: Y, frame: 3, bay: 4, piles: 12}
        - {direction: X, frame: 4, bay: 4, piles: 9}
        - {direction: X, frame: 5, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [8.791 mm, 14.952 mm, 21.172 mm, 22.949 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.603 mm, 0.924 mm, 1.340 mm, 1.640 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.548 mm, 0.866 mm, 1.279 mm, 1.576 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.502 mm, 0.819 mm, 1.230 mm, 1.525 mm]}
      PF-04u@diaphragms.4: {one_diaphragm: [0.670 mm, 0.693 mm, 0.726 mm, 0.762 mm]}
      PF-04u@diaphragms.5: {one_diaphragm: [0.547 mm, 0.590 mm, 0.625 mm, 0.663 mm]}
  - name: type 3т, piles 40-2.5
    set:
      building.type: 3т
      piles: {side: 400 mm, design_length: 2.5, per_column: 4}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 11}
        - {direction: Y, frame: 3, bay: 4, piles: 12}
        - {direction: X, frame: 4, bay: 4, piles: 9}
        - {direction: X, frame: 5, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [0.887 mm, 7.047 mm, 13.267 mm, 15.044 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.091 mm, 0.404 mm, 0.810 mm, 1.100 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.083 mm, 0.394 mm, 0.799 mm, 1.088 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.076 mm, 0.387 mm, 0.791 mm, 1.079 mm]}
      PF-04u@diaphragms.4: {one_diaphragm: [0.101 mm, 0.116 mm, 0.139 mm, 0.165 mm]}
      PF-04u@diaphragms.5: {one_diaphragm: [0.082 mm, 0.096 mm, 0.117 mm, 0.140 mm]}
  - name: type 3т, piles 40-4.0
    set:
      building.type: 3т
      piles: {side: 400 mm, design_length: 4.0, per_column: 2}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 12}
        - {direction: X, frame: 3, bay: 4, piles: 9}
        - {direction: X, frame: 4, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u@diaphragms.1: {one_diaphragm: [0.372 mm, 0.689 mm, 1.100 mm, 1.396 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.309 mm, 0.624 mm, 1.032 mm, 1.324 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.413 mm, 0.432 mm, 0.461 mm, 0.493 mm]}
      PF-04u@diaphragms.4: {one_diaphragm: [0.338 mm, 0.374 mm, 0.406 mm, 0.440 mm]}
  - name: type 4т, piles 32-3.5
    set:
      building.type: 4т
      piles: {side: 320 mm, design_length: 3.5, per_column: 2}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 11}
        - {direction: Y, frame: 3, bay: 4, piles: 12}
        - {direction: X, frame: 4, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u@diaphragms.1: {one_diaphragm: [0.754 mm, 0.778 mm, 0.818 mm, 0.857 mm, 0.899 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.685 mm, 0.706 mm, 0.741 mm, 0.778 mm, 0.817 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.627 mm, 0.647 mm, 0.680 mm, 0.715 mm, 0.752 mm]}
      PF-04u@diaphragms.4: {one_diaphragm: [0.687 mm, 0.715 mm, 0.763 mm, 0.816 mm, 0.872 mm]}
  - name: type 4т, piles 40-2.5
    set:
      building.type: 4т
      piles: {side: 400 mm, design_length: 2.5, per_column: 2}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 12}
        - {direction: Y, frame: 3, bay: 4, piles: 11}
        - {direction: X, frame: 4, bay: 4, piles: 11}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u@diaphragms.1: {one_diaphragm: [0.114 mm, 0.130 mm, 0.157 mm, 0.187 mm, 0.218 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.095 mm, 0.109 mm, 0.134 mm, 0.161 mm, 0.190 mm]}
      PF-04u@diaphragms.3: {one_diaphragm: [0.103 mm, 0.119 mm, 0.144 mm, 0.172 mm, 0.202 mm]}
      PF-04u@diaphragms.4: {one_diaphragm: [0.104 mm, 0.124 mm, 0.160 mm, 0.201 mm, 0.246 mm]}
  - name: type 4т, piles 40-4.0
    set:
      building.type: 4т
      piles: {side: 400 mm, design_length: 4.0, per_column: 4}
      diaphragms:
        - {direction: Y, frame: 1, bay: 4, piles: 10}
        - {direction: Y, frame: 2, bay: 4, piles: 12}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: info, PF-04c/columns: info}
    on_limit: [PF-01c]
    tolerance: 0.0005
    values:
      PF-04u/column: {one_column: [4.543 mm, 15.530 mm, 28.860 mm, 35.080 mm, 36.857 mm]}
      PF-04u@diaphragms.1: {one_diaphragm: [0.464 mm, 0.485 mm, 0.518 mm, 0.554 mm, 0.591 mm]}
      PF-04u@diaphragms.2: {one_diaphragm: [0.386 mm, 0.403 mm, 0.432 mm, 0.464 mm, 0.497 mm]}
