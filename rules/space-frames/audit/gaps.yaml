# Tables that do not fill the grid of their keys: how many cells are absent, and why. See docs/audit.md.
corner_blocks: {absent: 1, why: "a list of plans, not a grid"}
marhi_plans: {absent: 10, why: "a list of plans, not a grid"}
equal_angles: {absent: 768, why: "each leg is rolled in a few thicknesses"}
