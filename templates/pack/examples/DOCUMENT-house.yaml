format: 1
series: DOCUMENT
name: Жилой дом
site:
  seismicity: 7
masonry: brick
lintels:
  - {mark: П1, width: 1.2, bearing: 250 mm, load: 9 kN/m}
  - {mark: П2, width: 2.1, bearing: 250 mm, load: 15 kN/m}
