SF-4.6:
  place: пп. 4.6–4.9
  force: should
  title: {en: Bar model, ru: Стержневая модель}
  text:
    en: The slab is analysed as a pin-jointed truss under nodal loads; its bars and supports must leave it no free motion.
    ru: Плиту рассчитывают как шарнирно-стержневую систему с узловой нагрузкой; стержни и опоры должны исключать её свободные перемещения.
  reading: reconstructed
  evidence:
    en: The matrices are damaged; they are those of the ordinary stiffness method.
    ru: Матрицы повреждены; они восстановлены по обычному методу перемещений.
