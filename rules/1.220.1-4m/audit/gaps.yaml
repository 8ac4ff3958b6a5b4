# Tables that do not fill the grid of their keys: how many cells are absent, and why. See docs/audit.md.
diaphragm_sways: {absent: 296, why: "the tables list particular diaphragms, each type with its own spans, pile counts and sides"}
