# What packs of earlier releases may use, and the series no longer has. It is read only with a pack.
terms:
  chord_truss: {en: forces in the end bracing truss, ru: усилия в торцевой связевой ферме}
  top_count: {symbol: n_т, en: diaphragms or ГФ trusses in the block, ru: число диафрагм или ферм ГФ в блоке}
  least_top: {symbol: "S_в,min'", en: least that the limited part of Sв can be, ru: "наименьшая возможная часть Sв, ограниченная сортаментом"}
