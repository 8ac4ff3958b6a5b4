least_seismicity:
  title: {en: least seismicity that is designed for, ru: "наименьшая сейсмичность, учитываемая расчётом"}
  place: п. 1
  unit: count
  value: 7

snow_rounding:
  title: {en: allowance for a rounded snow load, ru: допуск на округление снеговой нагрузки}
  symbol: δ_s
  place: п. 2
  unit: Pa
  ours: true
  evidence:
    en: The design snow of region II, 1.4 × 70 = 98 kgf/m², is also printed as 100 kgf/m².
    ru: Расчётный снег II района, 1,4 × 70 = 98 кгс/м², приводится и как 100 кгс/м².
  value: 20
