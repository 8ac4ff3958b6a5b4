# What packs of earlier releases may use, and the series no longer has. It is read only with a pack.
terms:
  required_end_strut: {en: mark required, ru: требуемая марка}
  row_force: {symbol: S_r, en: longitudinal seismic force on one row, ru: продольная сейсмическая сила на один ряд}
  braced_bay_count: {symbol: "n_b,i", en: braced bays of the row in each block, ru: число связевых шагов ряда в каждом блоке}
  required_mark: {en: mark required, ru: требуемая марка}
