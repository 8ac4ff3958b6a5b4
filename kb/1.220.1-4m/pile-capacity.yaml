# Document 03. Its table is lost; the formula and the notes survive.

reliability_factor:
  title: {en: reliability factor, ru: коэффициент надёжности}
  symbol: К_н
  place: док. 03
  candidates: [1.2, 1.1]
  printed: "1,1"
  evidence:
    en: Our copy often shows 2 as 1; the load factor 1.2 of the wind example appears as 1,1 too.
    ru: В имеющейся копии 2 часто читается как 1; коэффициент перегрузки 1,2 в примере расчёта на ветер тоже выглядит как 1,1.

tabulated_capacity:
  title: {en: table of approximate pile capacities, ru: таблица приближённых значений несущей способности свай}
  place: док. 03
  unit: tf
  reading: lost
  evidence: {en: Only the notes under the table survive., ru: Сохранились только примечания к таблице.}

grout_factor:
  title: {en: factor for the grout, ru: коэффициент на вид раствора}
  symbol: k_1
  place: док. 03, прим. 1
  keys: {grout: text}
  rows: [[clay_sand, 1], [lime_sand, "?"]]
  errata:
    - at: [lime_sand]
      value: 1.25
      printed: т5%
      evidence:
        en: Elsewhere in our copy “т” stands for 2, so the increase is read as 25%.
        ru: В других местах копии «т» стоит вместо 2, поэтому прибавка прочитана как 25 %.

soil_factor:
  title: {en: factor for the soil at the toe, ru: коэффициент на грунт под нижним концом}
  symbol: k_г
  place: док. 03, прим. 2
  keys: {soil: text}
  rows: [[clay, 1], [loam, 1], [sandy_loam, "?"], [fine_sand, "?"], [silty_sand, "?"]]
  errata:
    - at: [sandy_loam]
      candidates: [1.2, 1.15, 1.1]
      printed: И%
      evidence: {en: "The increase may be 20, 15 or 10%.", ru: "Прибавка может составлять 20, 15 или 10 %."}
    - at: [fine_sand]
      candidates: &sand [1.6, 1.5, 1.8]
      printed: ЬО%
      evidence: &sand_doubt {en: "The increase may be 60, 50 or 80%.", ru: "Прибавка может составлять 60, 50 или 80 %."}
    - {at: [silty_sand], candidates: *sand, printed: ЬО%, evidence: *sand_doubt}

ice_rich_from:
  title: {en: ice content from which soil is ice-rich, ru: нижняя граница повышенной льдистости}
  symbol: Л_min
  place: док. 03, прим. 2
  value: 0.2
  printed: 0.£
  evidence:
    en: The digit and the sign are damaged; 0.2 itself is counted as ice-rich, which is the safe side.
    ru: Цифра и знак повреждены; само значение 0,2 отнесено к повышенной льдистости, что идёт в запас.

ice_rich_to:
  title: {en: greatest ice content covered, ru: наибольшая предусмотренная льдистость}
  symbol: Л_max
  place: док. 03, прим. 2
  value: 0.4

ice_factor:
  title: {en: factor for ice-rich soil, ru: коэффициент на повышенную льдистость}
  symbol: k_л
  place: док. 03, прим. 2
  value: 0.7
