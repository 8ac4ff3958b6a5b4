checked: {en: checked, ru: проверяется}
calculated: {en: calculated, ru: вычисляется}
by_hand: {en: manual, ru: вручную}
shall: {en: mandatory, ru: обязательное}
should: {en: recommended, ru: рекомендуемое}
may: {en: permissive, ru: разрешающее}
provisions: {en: provisions, ru: пунктов}
cells: {en: cells, ru: ячеек}
errata: {en: Errata, ru: Поправки}
errata_count: {en: errata, ru: поправок}
used_by: {en: Used by, ru: Используется в}
see_table: {en: "To see a table whole:", ru: "Таблица целиком:"}
rules: {en: Rules, ru: Правила}
for_each: {en: For each, ru: Для каждого элемента}
applies_when: {en: Applies to, ru: Условие применения}
requires: {en: Requires, ru: Требуется}
otherwise: {en: otherwise, ru: иначе}
valid_if: {en: Holds only if, ru: Действует при условии}
for_the_reviewer: {en: An item of the reviewer's checklist., ru: Пункт проверяется экспертом.}
tables: {en: Tables and figures, ru: Таблицы и величины}
not_given: {en: not given, ru: не задано}
chain: {en: From the inputs to the findings, ru: От исходных данных к выводам}
by_calculation: {en: calculation, ru: расчёт}
findings: {en: Findings, ru: Выводы}
fixed: {en: Fixed, ru: Исправлено}
broken: {en: Newly broken, ru: Новые замечания}
left: {en: Still open, ru: Осталось}
no_longer_checked: {en: No longer checked, ru: Больше не проверяется}
changed_inputs: {en: Changed inputs, ru: Изменённые данные}
no_change: {en: Nothing has changed., ru: Изменений нет.}
unknown_words: {en: Words not found in the documents, ru: В документах не встречаются слова}
