# A single-storey shop, whose steel roof stands on precast columns, and a four-storey annex at its end.
# Each part has a file of its own beside this one. The figures are illustrative.
name: Механосборочный корпус с пристройкой
site: {seismicity: 8, wind_region: III, snow_region: II, winter_temperature: -25, collapsible_soil: no}

parts:
  - works-columns.yaml
  - works-roof.yaml
  - works-annex.yaml

supports:
  - {roof: Покрытие, columns: Колонны}

joints:
  - {between: [Колонны, Пристройка], faces: [end, end], width: 150 mm}
