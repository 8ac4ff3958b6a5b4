# A tie for each tube of the range, loaded to 99.95 % of π·t·(d − t)·Ry, so that it is the lightest to serve.
design: space-frames-sports-hall.yaml
cases:
  - name: each tube is offered for the force that it just carries
    set:
      slab.span: 6
      site.seismicity: 6
      members.braces.tube: 20x2 mm
      nodes: [
        {x: 0, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 1, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 2, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 3, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 4, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 5, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 6, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 7, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 8, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 9, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 10, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 11, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 12, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 13, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 14, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 15, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 16, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 17, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 18, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 19, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 20, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 21, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 22, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 23, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 24, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 25, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 26, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 27, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 28, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 29, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 30, y: 0, z: 0.5, support: xyz, area: 0.001 m2}, {x: 31, y: 0, z: 0.5, support: xyz, area: 0.001 m2},
        {x: 0, y: 0, z: 0, support: xy, area: 29.8057 m2}, {x: 1, y: 0, z: 0, support: xy, area: 31.7927 m2},
        {x: 2, y: 0, z: 0, support: xy, area: 35.7668 m2}, {x: 3, y: 0, z: 0, support: xy, area: 37.7539 m2},
        {x: 4, y: 0, z: 0, support: xy, area: 43.6598 m2}, {x: 5, y: 0, z: 0, support: xy, area: 51.3872 m2},
        {x: 6, y: 0, z: 0, support: xy, area: 48.3514 m2}, {x: 7, y: 0, z: 0, support: xy, area: 56.0236 m2},
        {x: 8, y: 0, z: 0, support: xy, area: 61.4328 m2}, {x: 9, y: 0, z: 0, support: xy, area: 66.0692 m2},
        {x: 10, y: 0, z: 0, support: xy, area: 75.0661 m2}, {x: 11, y: 0, z: 0, support: xy, area: 76.1149 m2},
        {x: 12, y: 0, z: 0, support: xy, area: 86.5469 m2}, {x: 13, y: 0, z: 0, support: xy, area: 91.8456 m2},
        {x: 14, y: 0, z: 0, support: xy, area: 97.1444 m2}, {x: 15, y: 0, z: 0, support: xy, area: 120.327 m2},
        {x: 16, y: 0, z: 0, support: xy, area: 108.625 m2}, {x: 17, y: 0, z: 0, support: xy, area: 134.677 m2},
        {x: 18, y: 0, z: 0, support: xy, area: 141.301 m2}, {x: 19, y: 0, z: 0, support: xy, area: 149.028 m2},
        {x: 20, y: 0, z: 0, support: xy, area: 162.275 m2}, {x: 21, y: 0, z: 0, support: xy, area: 170.003 m2},
        {x: 22, y: 0, z: 0, support: xy, area: 202.679 m2}, {x: 23, y: 0, z: 0, support: xy, area: 266.706 m2},
        {x: 24, y: 0, z: 0, support: xy, area: 282.16 m2}, {x: 25, y: 0, z: 0, support: xy, area: 372.681 m2},
        {x: 26, y: 0, z: 0, support: xy, area: 417.279 m2}, {x: 27, y: 0, z: 0, support: xy, area: 468.06 m2},
        {x: 28, y: 0, z: 0, support: xy, area: 559.905 m2}, {x: 29, y: 0, z: 0, support: xy, area: 627.906 m2},
        {x: 30, y: 0, z: 0, support: xy, area: 810.273 m2}, {x: 31, y: 0, z: 0, support: xy, area: 918.456 m2}]
      bars: [
        {start: 1, end: 33}, {start: 2, end: 34}, {start: 3, end: 35}, {start: 4, end: 36}, {start: 5, end: 37},
        {start: 6, end: 38}, {start: 7, end: 39}, {start: 8, end: 40}, {start: 9, end: 41}, {start: 10, end: 42},
        {start: 11, end: 43}, {start: 12, end: 44}, {start: 13, end: 45}, {start: 14, end: 46}, {start: 15, end: 47},
        {start: 16, end: 48}, {start: 17, end: 49}, {start: 18, end: 50}, {start: 19, end: 51}, {start: 20, end: 52},
        {start: 21, end: 53}, {start: 22, end: 54}, {start: 23, end: 55}, {start: 24, end: 56}, {start: 25, end: 57},
        {start: 26, end: 58}, {start: 27, end: 59}, {start: 28, end: 60}, {start: 29, end: 61}, {start: 30, end: 62},
        {start: 31, end: 63}, {start: 32, end: 64}, {start: 1, end: 2}]
    expect: {SF-2.155/bars: fail}
    mentions:
      SF-2.155/bars: [
        'Тр. 48×3"', 'Тр. 51×3"', 'Тр. 57×3"', 'Тр. 60×3"', 'Тр. 60×3.5"', 'Тр. 70×3.5"', 'Тр. 76×3"', 'Тр. 76×3.5"',
        'Тр. 83×3.5"', 'Тр. 89×3.5"', 'Тр. 89×4"', 'Тр. 102×3.5"', 'Тр. 102×4"', 'Тр. 108×4"', 'Тр. 114×4"',
        'Тр. 114×5"', 'Тр. 127×4"', 'Тр. 127×5"', 'Тр. 133×5"', 'Тр. 140×5"', 'Тр. 152×5"', 'Тр. 159×5"',
        'Тр. 159×6"', 'Тр. 159×8"', 'Тр. 219×6"', 'Тр. 219×8"', 'Тр. 219×9"', 'Тр. 273×8"', 'Тр. 325×8"',
        'Тр. 325×9"', 'Тр. 377×10"', 'Тр. 426×10"']
