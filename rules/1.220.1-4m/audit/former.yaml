# What packs of earlier releases may use, and the series no longer has. It is read only with a pack.
terms:
  runs_along: {en: direction of the diaphragm, ru: направление диафрагмы}
  analogue_span: {symbol: l_a, en: the same in the analogue, ru: то же у аналога}
