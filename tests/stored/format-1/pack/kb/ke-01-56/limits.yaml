usable_share:
  title: {en: share of the capacity that may be used, ru: используемая доля несущей способности}
  symbol: k
  place: п. 1
  value: 0.75
