# What stated figures and marks are held against, where this issue gives nothing itself.

snow_weight:
  title: {en: normative snow of the region, ru: нормативный вес снегового покрова для района}
  symbol: p_0
  place: СНиП II-А.11-62
  reading: unverified
  evidence:
    en: We do not hold the code. Regions I to IV agree with table 1 and with other series; V and VI are unconfirmed.
    ru: Текста норм у нас нет. Районы I–IV согласуются с табл. 1 и с другими сериями; V и VI не подтверждены.
  keys: {snow_region: text}
  unit: kgf/m2
  rows: [[I, 50], [II, 70], [III, 100], [IV, 150], [V, 200], [VI, 250]]

rounding:
  title: {en: allowance for a rounded figure, ru: допуск на округление}
  symbol: γ_r
  place: п. 10
  ours: true
  evidence:
    en: A figure rounded to two significant digits may be 5 % short.
    ru: Число, округлённое до двух значащих цифр, может быть занижено на 5 %.
  value: 0.95

prop_share:
  title: {en: share of a column's load that reaches its top, ru: "доля нагрузки по высоте колонны, передаваемая на её верх"}
  symbol: ν
  place: листы 1, 2
  ours: true
  evidence:
    en: The reaction of a propped cantilever. The edge and middle columns of sheet 2 differ by just this share of the wall.
    ru: Реакция стойки, защемлённой внизу и опёртой вверху. Крайняя и средняя колонны листа 2 различаются как раз на эту долю стены.
  value: 3/8

greatest_column_number:
  title: {en: greatest credible number of a column, ru: наибольший правдоподобный номер колонны}
  symbol: N_max
  place: п. 3
  ours: true
  evidence:
    en: Issue I is not held. This issue names columns up to КДБ36, so we take a number of three digits for a mistake.
    ru: Выпуска I у нас нет. В этом выпуске названы колонны до КДБ36, поэтому трёхзначный номер мы считаем ошибкой.
  unit: count
  value: 99

strut_family:
  title: {en: struts for these columns, ru: распорки для этих колонн}
  place: лист 5
  ours: true
  evidence:
    en: >-
      The struts that the key uses with one size of column. At seismicity 7 it changes to other marks of equal
      capacity as the columns grow, so the marks differ in size; their drawings are in issue II.
    ru: >-
      Распорки, которые ключ назначает при одном типоразмере колонн. При 7 баллах с ростом колонн он переходит
      на другие марки той же несущей способности, то есть марки различаются размерами; их чертежи — в выпуске II.
  keys: {seismicity: count, step: m, height: m}
  unit: list of mark
  columns: [10.8, 12.6, 14.4, 16.2, 18.0]
  rows:
    - [7, 6, [С73], &short [С32С, С34С], *short, *short, *short]
    - [7, 12, &narrow [С35С, С39, С37С], *narrow, *narrow, &wide [С36С, С38С, С40], *wide]
    - [8, 6, &at_6 [С74, С75], *at_6, *at_6, *at_6, *at_6]
    - [8, 12, &at_12 [С76, С77, С78], *at_12, *at_12, *at_12, *at_12]

calmer_steels:
  title: {en: the same steel better deoxidised, ru: та же сталь с большей степенью раскисления}
  place: листы 9–33
  ours: true
  evidence:
    en: Semi-killed and killed steel of this grade is as strong and welds better, so we accept it.
    ru: Полуспокойная и спокойная сталь этой марки не уступает по прочности и сваривается лучше, поэтому мы её допускаем.
  unit: list of mark
  value: [ВСт3пс, ВСт3сп]
