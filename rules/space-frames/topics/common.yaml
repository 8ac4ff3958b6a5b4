# What several optional topics share, and the clauses that belong to none.
terms:
  governing_bar: {en: governing bar, ru: определяющий стержень}
  governing_force: {symbol: N, en: force in the governing bar, ru: усилие в определяющем стержне}
  governing_capacity: {symbol: N_u, en: capacity of that bar, ru: несущая способность этого стержня}

methods:
  governing_bar_of:
    en: The bar whose greatest tension or compression is nearest its capacity.
    ru: Стержень, у которого наибольшее растяжение или сжатие ближе всего к несущей способности.

rules:
  - {provision: SF-4.18, manual: true}
  - {provision: SF-A6, manual: true, when: slab.system == "individual"}
