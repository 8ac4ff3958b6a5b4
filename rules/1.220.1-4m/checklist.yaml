# What only a person with the drawings, or with the other issues of the series, can check.
- {provision: PF-2a, manual: true}
- {provision: PF-2c, name: details, manual: true}
- provision: PF-2d
  name: technical-storey
  title: {en: Sliding zones in a т type, ru: Зоны скольжения в здании типа «т»}
  manual: true
  when: not combined_floor
  note:
    en: The document describes sliding zones for the с types. If issue 0-1 gives this building any, check their bearings.
    ru: Зоны скольжения описаны для зданий типа «с». Если по выпуску 0-1 они есть и в этом здании, проверьте опоры в них.
- {provision: PF-2e, manual: true, when: multi_storey}
- provision: PF-2g
  name: details
  manual: true
  when: not multi_storey
  note:
    en: Check that the rigid zone is concreted, that its columns are fixed, and that the roof is a rigid disc.
    ru: Проверьте замоноличивание зоны жёсткости, защемление колонн в ней и жёсткость диска покрытия.
- {provision: PF-01a, manual: true, when: by_computer}
- {provision: PF-04g, manual: true}
- provision: PF-04l
  name: marks
  manual: true
  note:
    en: We do not hold the capacity graphs and pass no mark. Take the forces of this report to issue 0-3 part 2.
    ru: Графиков несущей способности у нас нет, и ни одна марка не подтверждена. Проверьте марки по выпуску 0-3, ч. 2 на усилия из этого отчёта.
- {provision: PF-04o, manual: true, when: multi_storey and not given(building.central_part)}
- {provision: PF-04r, manual: true, when: multi_storey and by_hand}
- {provision: PF-04s, manual: true, when: combined_floor}
# PF-2f asks whether there are halls.
- provision: PF-04u
  name: halls
  title: {en: Flexibilities in a building with halls, ru: Податливости в здании с залами}
  manual: true
  when: method == "simplified" and multi_storey and given(building.halls) and building.halls
  note:
    en: The tables do not say which rows serve steel-braced diaphragms and the tall columns of halls. Check that those used here do.
    ru: В таблицах не сказано, какие строки относятся к диафрагмам с металлическими связями и колоннам залов. Проверьте применимость принятых строк.
- {provision: PF-04w, manual: true, when: multi_storey}
- {provision: PF-05b, manual: true, when: by_computer}
- {provision: PF-06b, manual: true, when: combined_floor}
- {provision: PF-06f, manual: true, when: combined_floor}
