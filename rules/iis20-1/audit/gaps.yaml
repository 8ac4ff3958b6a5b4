# Tables that do not fill the grid of their keys: how many cells are absent, and why. See docs/audit.md.
most_storeys: {absent: 15, why: section 3 permits 9 combinations of spans and storey heights}
frame_sheet: {absent: 149, why: "the album has 23 frames, and two of them have no sheet at seismicity 9"}
foundation_scheme: {absent: 49, why: the album has 23 frames}
foundation_wind_axial: {absent: 49, why: the album has 23 frames}
foundation_seismic_axial: {absent: 626, why: "the album has 23 frames, and the heavier loads are not tabulated for all"}
foundation_end_wall: {absent: 126, why: the album has 5 of the 12 pairs of storey heights}
foundation_transverse: {absent: 216, why: "table 13 ends at each sheet's greatest load, and not every frame has the additional combination"}
foundation_longitudinal: {absent: 360, why: the same rows as foundation_transverse}
beam_mark: {absent: 495, why: "a sheet ends at its greatest load, and a frame of two spans has no middle span"}
column_mark: {absent: 1084, why: "a sheet ends at its greatest load, and has only as many pieces as its frame"}
sheet_crack_width: {absent: 39, why: a sheet ends at its greatest load}
floor_slab: {absent: 2, why: the album has no slab for an aggressive medium at 2000 kgf/m²}
steel_grade: {absent: 4, why: table 8 has no column for dynamic loading in the coldest service}
frame_wind: {absent: 120, why: "the album has 5 of the 12 pairs of storey heights, and a frame has as many loads as storeys"}
