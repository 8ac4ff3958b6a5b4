# What needs a person's eye on the drawings. An item stays on the list unless the design rules it out.
- {provision: MF-4a, manual: true}
- {provision: MF-9d, manual: true}
- {provision: MF-10c, manual: true}
- {provision: MF-13j, manual: true}
- {provision: MF-S4, manual: true}
- {provision: MF-S6, manual: true}

- provision: MF-13b
  when: not (given(building.hung_equipment) and not building.hung_equipment)
  manual: true

- provision: MF-13e
  name: checks
  title: {en: Checks for blind or masonry walls, ru: Проверки при глухих стенах или кладке}
  when:
    any:
      - not given(building.walls) or building.walls != "hung"
      - not given(building.ribbon_glazing) or not building.ribbon_glazing
  manual: true

- provision: MF-13e
  name: advised
  title: {en: Hung walls with ribbon glazing, ru: Навесные стены с ленточным остеклением}
  require: building.walls == "hung" and building.ribbon_glazing
  otherwise: warning
  remedy:
    en: Use hung panels with ribbon glazing, or submit checks of the frames, posts and inserts for these walls.
    ru: Примените навесные панели с ленточным остеклением или представьте проверку рам, фахверка и закладных деталей на эти стены.

- provision: MF-13e
  name: carried
  title: {en: Walls carried by the frame, ru: Опирание стен на каркас}
  when: given(building.walls) and building.walls != "hung"
  require: building.walls == "masonry"
  otherwise: out_of_scope
  remedy:
    en: The album knows only hung panels and masonry on tie beams. Calculate the building with these walls individually.
    ru: В альбоме предусмотрены только навесные панели и кладка по обвязочным балкам. Здание с такими стенами рассчитайте индивидуально.

- provision: MF-13f
  name: checks
  title: {en: Choice of marks under dynamic loads, ru: Назначение марок при динамических нагрузках}
  when:
    any:
      - not given(loads.dynamic_factor) or loads.dynamic_factor > 1
      - not given(loads.moving_or_vibrating) or loads.moving_or_vibrating
  manual: true
