least_seismicity:
  title: {en: least seismicity that is designed for, ru: "наименьшая сейсмичность, учитываемая расчётом"}
  place: п. 1
  unit: count
  value: 7

load_rounding:
  title: {en: allowance for a rounded load, ru: допуск на округление нагрузки}
  symbol: γ_r
  place: п. 2
  ours: true
  evidence:
    en: The series print the same loads in kgf/m² and in Pa, rounded to three or four digits.
    ru: Одни и те же нагрузки приведены в сериях в кгс/м² и в Па с округлением до трёх-четырёх цифр.
  value: 0.995
