# Prestress, plasticity and standard blocks.

tie_relaxation:
  title: {en: relaxation factor, ru: коэффициент релаксации}
  place: п. 4.28
  symbol: k_r
  keys: {kind: text}
  rows:
    - [bar, 1]
    - [wires, 0.95]
    - [rope, 0.95]

tie_anchor_slip:
  title: {en: total slip of the anchors, ru: суммарная податливость анкеров}
  place: п. 4.28
  unit: cm
  symbol: Δ_a
  keys: {anchors: text}
  rows:
    - [nuts, 0.1]
    - [wedges, 0.1]
    - [shims, 0.2]

plastic_deflection_reserve:
  title: {en: least reserve of deflection, ru: наименьший запас по прогибу}
  place: п. 4.33
  unit: '%'
  value: 20

plastic_imperfection_from:
  title: {en: least ratio of length to eccentricity, ru: наименьшее отношение длины к эксцентриситету}
  place: прил. 2
  value: 750

plastic_imperfection_to:
  title: {en: greatest ratio of length to eccentricity, ru: наибольшее отношение длины к эксцентриситету}
  place: прил. 2
  value: 1000

plastic_runaway:
  title:
    en: span over the deflection at which a run is stopped
    ru: отношение пролёта к прогибу, при котором расчёт прекращается
  place: п. 4.35
  value: 50
  ours: true
  evidence:
    en: The text speaks only of a sharp growth of deflection; the figure is our choice.
    ru: В тексте говорится лишь о резком росте прогиба; число выбрано нами.

block_load_unit:
  title: {en: load per unit of the number in a block mark, ru: нагрузка на единицу числа в марке блока}
  place: прил. 3
  unit: Pa
  value: 10
  reading: reconstructed
  evidence:
    en: >-
      The album's key is not held. In all seven cases of the example, the mark's number in kgf/m² covers the total load.
    ru: Ключа из альбома у нас нет. Во всех семи случаях примера число в марке, в кгс/м², не меньше суммарной нагрузки.
