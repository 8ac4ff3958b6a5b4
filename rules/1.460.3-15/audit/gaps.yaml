# Tables that do not fill the grid of their keys: how many cells are absent, and why. See docs/audit.md.
vertical_braces: {absent: 40, why: each mark belongs to one of the two steps}
unit_force: {absent: 8, why: sheets 70 and 71 are lost; only the figures that the example quotes are restored}
