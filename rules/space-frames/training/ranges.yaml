# The sizes and grades that are made. A planted fault or an option takes one of these, never a value in between.
members.top.bolt: &bolts [16 mm, 20 mm, 22 mm, 24 mm, 27 mm, 30 mm, 36 mm, 42 mm]
members.bottom.bolt: *bolts
members.braces.bolt: *bolts
cranes.bolt_diameter: *bolts
block_details.anchor_diameter: *bolts
fabrication.screwed_tubes.bolt_class: [5.6, 6.6, 8.8, 10.9, 12.9]
