remarks: {en: Remarks, ru: Замечания}
no_remarks: {en: There are no remarks., ru: Замечаний нет.}
remarks_not_final:
  en: The list is not final until the reviewer's checklist is done.
  ru: Перечень не окончательный, пока не завершена проверка по чертежам.
requirement: {en: Requirement, ru: Требование}
found: {en: Found, ru: Установлено}
bring_into_line:
  en: Bring the design into line with the requirement.
  ru: Приведите проект в соответствие с требованием.
incomplete_inputs: {en: The inputs are incomplete, ru: Исходные данные неполны}
cannot_check:
  en: These requirements cannot be checked
  ru: Нельзя проверить требования
submit_inputs: {en: Submit the inputs listed below., ru: Представьте перечисленные ниже данные.}
drawings: {en: Drawings, ru: Схемы}
drawing: {en: Figure, ru: Рисунок}
other_open: {en: Other open findings, ru: Прочие открытые пункты}
decided: {en: Findings closed by the reviewer, ru: "Замечания, снятые экспертом"}
see_remark: {en: See remark, ru: См. замечание}
page: {en: Page, ru: Стр.}
page_of: {en: of, ru: из}
