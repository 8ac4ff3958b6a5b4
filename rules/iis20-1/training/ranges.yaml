# The sizes and grades that are made. A planted fault or an option takes one of these, never a value in between.
details.socket_grout_grade: &grades [150, 200, 250, 300, 400]
details.splice_grout_grade: *grades
slabs.album: &albums [ИИ24-1, ИИ24-2, ИИ24-4]
slabs.pierced_album: *albums
setting_out.column_offset: &offsets [0 mm, 250 mm, 500 mm]
setting_out.wall_offset: *offsets
setting_out.end_shift: *offsets
joint.width: [50 mm, 60 mm, 80 mm, 90 mm, 100 mm, 120 mm, 150 mm, 200 mm, 250 mm, 300 mm]
