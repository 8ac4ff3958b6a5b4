#en The clauses, in the order of the document. Each needs at least one rule.
#ru Пункты в порядке документа. Каждому нужно хотя бы одно правило.
LT-1:
  place: п. 1
  title: {en: Bearing of a lintel, ru: Опирание перемычки}
  text:
    en: A lintel bears on the wall by no less than the length in table 1.
    ru: Перемычка опирается на стену не менее чем на длину по табл. 1.

LT-2:
  place: п. 2
  title: {en: Load on a lintel, ru: Нагрузка на перемычку}
  text:
    en: The load on a lintel, which includes the masonry above it, does not exceed that in table 2.
    ru: Нагрузка на перемычку, включая вес кладки над ней, не превышает указанной в табл. 2.

LT-3:
  place: п. 3
  title: {en: Openings on a seismic site, ru: Проёмы в сейсмических районах}
  text:
    en: At seismicity 7 and above an opening is no wider than 2.5 m.
    ru: При сейсмичности 7 баллов и выше ширина проёма не превышает 2,5 м.

LT-4:
  place: п. 4
  title: {en: Mortar bed, ru: Растворная постель}
  text:
    en: Lintels are laid on a bed of mortar.
    ru: Перемычки укладывают на слой раствора.
