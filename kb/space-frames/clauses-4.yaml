SF-4.6:
  place: пп. 4.6–4.9
  force: should
  title: {en: Bar model, ru: Стержневая модель}
  text:
    en: The slab is analysed as a pin-jointed truss under nodal loads; its bars and supports must leave it no free motion.
    ru: Плиту рассчитывают как шарнирно-стержневую систему с узловой нагрузкой; стержни и опоры должны исключать её свободные перемещения.
SF-4.10:
  place: пп. 4.10–4.11
  force: should
  title: {en: Thermal forces, ru: Температурные усилия}
  text:
    en: Temperature strains the bars if the supports cannot move, or if the slab is heated unevenly.
    ru: Температура вызывает усилия при несмещаемых опорах, а также при неравномерном нагреве плиты.
