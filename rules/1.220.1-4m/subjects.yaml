subjects:
  direction:
    each: directions()
    term: {en: direction, ru: направление}
    title: {en: "along {direction}", ru: "вдоль {direction}"}
  tier:
    each: tiers()
    term: {en: tier, ru: ярус}
    title: {en: "{tier}", ru: "{tier}"}
  diaphragm:
    each: diaphragms
    where: multi_storey
    term: {en: diaphragm, ru: диафрагма}
    title: {en: "diaphragm {key(diaphragm)}", ru: "диафрагма {key(diaphragm)}"}
  group:
    each: column_groups
    term: {en: group of columns, ru: группа колонн}
    title:
      en: "group {key(group)}{' — ' if given(group.name) else ''}{group.name if given(group.name) else ''}"
      ru: "группа {key(group)}{' — ' if given(group.name) else ''}{group.name if given(group.name) else ''}"

methods:
  directions:
    en: X runs along the slabs and Y along the girders.
    ru: Ось X направлена вдоль плит, ось Y — вдоль ригелей.
  tiers:
    en: Tier 1 is the section at pile fixity, for the whole cluster; tier 2 is the column base.
    ru: Ярус 1 — сечение в заделке свай, на весь куст; ярус 2 — сечение в заделке колонны.

words:
  clay_sand: {en: clay-sand, ru: глинисто-песчаный}
  lime_sand: {en: lime-sand, ru: известково-песчаный}
  clay: {en: clay, ru: глина}
  loam: {en: loam, ru: суглинок}
  sandy_loam: {en: sandy loam, ru: супесь}
  fine_sand: {en: fine sand, ru: песок мелкий}
  silty_sand: {en: silty sand, ru: песок пылеватый}
