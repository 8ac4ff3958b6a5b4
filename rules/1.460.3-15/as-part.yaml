# As a part of a building: a roof on the columns of another series. Its sway is that of those columns.
as_part:
  offers:
    roof.spans: building.spans
    roof.step: building.truss_step
    roof.height: building.height
    roof.block_lengths: "[each.length for each in blocks]"
    roof.weight: roof_weight
    roof.snow: snow_weight
    roof.material: '"steel"'
    roof.column_material: building.columns
    roof.bridge_cranes: building.bridge_cranes
    roof.hung_transport: building.suspended_transport
    roof.sub_trusses: building.sub_trusses
