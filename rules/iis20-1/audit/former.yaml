# What packs of earlier releases may use, and the series no longer has. It is read only with a pack.
terms:
  block_sway: {symbol: Δ, en: greatest sway of the block, ru: наибольшее перемещение блока}
  floor_factor: {symbol: βη, en: βη of the frame, ru: βη каркаса}
