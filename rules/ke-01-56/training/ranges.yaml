# The sizes and grades that are made. A planted fault or an option takes one of these, never a value in between.
details.electrode: &electrodes [Э34, Э38, Э42]
details.plates.electrode: *electrodes
details.plates.steel: &steels [Ст0, ВСт2кп, ВСт3кп, ВСт3пс]
details.braces.steel: *steels
details.erection_weld: &welds [4 mm, 5 mm, 6 mm, 7 mm, 8 mm, 10 mm, 12 mm, 14 mm, 16 mm]
details.connector_weld: *welds
details.plates.weld: *welds
details.braces.weld: *welds
details.braces.hole: [19 mm, 21 mm, 23 mm, 25 mm]
rows.edge.key_wind_region: &regions [I, II, III, IV]
rows.middle.key_wind_region: *regions
