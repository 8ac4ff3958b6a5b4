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
and_when: {en: And where, ru: И при этом}
valid_if: {en: Holds only if, ru: Действует при условии}
for_the_reviewer: {en: An item of the reviewer's checklist., ru: Пункт проверяется экспертом.}
tables: {en: Tables and figures, ru: Таблицы и величины}
not_given: {en: not given, ru: не задано}
chain: {en: From the inputs to the findings, ru: От исходных данных к выводам}
shared: {en: Quantities that the rules use, ru: "Величины, на которые ссылаются правила"}
methods: {en: Methods of the earlier calculations, ru: Способы предшествующих расчётов}
other_inputs: {en: "Through calculations, it also rests on these sections", ru: Через расчёты на результат влияют также разделы}
findings: {en: Findings, ru: Выводы}
fixed: {en: Fixed, ru: Исправлено}
broken: {en: Newly broken, ru: Новые замечания}
left: {en: Still open, ru: Осталось}
no_longer_checked: {en: No longer checked, ru: Больше не проверяется}
changed_inputs: {en: Changed inputs, ru: Изменённые данные}
no_change: {en: Nothing has changed., ru: Изменений нет.}
unknown_words: {en: Words not found in the documents, ru: В документах не встречаются слова}
selected_mark: {en: selected, ru: подобрано}
selected_position: {en: placed, ru: расставлено}
selected_detail: {en: selected detail, ru: назначено по серии}
selected_load: {en: load by the series, ru: нагрузка по серии}
selection_of: {en: Selected by Normcheck to, ru: Подбор Normcheck по документу}
selection_notice:
  en: A selected value is what the document calls for, not a record of what is drawn or built. Confirm that the actual loads do not exceed those taken by the series.
  ru: Подобранное значение — это требование документа, а не сведения о том, что начерчено или построено. Убедитесь, что действительные нагрузки не превышают принятых по серии.
selection_checked: {en: Checked as it stands, ru: Итог проверки}
selection_fails: {en: The series gives no conforming design for these data., ru: При этих данных серия не даёт соответствующего решения.}
selection_made: {en: Selected, ru: Подобрано}
not_selected: {en: Not selected, ru: Не подобрано}
still_needed: {en: Still to be given, ru: Ещё нужно задать}
series_loads: {en: Loads by the series, ru: Нагрузки по серии}

borrowed_names: {en: the names that it takes from other files, ru: "имена, взятые из других файлов"}
nothing_borrowed: {en: it takes no name from another file, ru: имена из других файлов не используются}
home_fact: {en: A derived fact, ru: Вычисляемая величина}
home_subject: {en: A subject, ru: Элемент проверки}
home_topic: {en: An optional topic, ru: Необязательный раздел}
home_input: {en: An input, ru: Исходные данные}
home_term: {en: Wording under terms, ru: Название в разделе terms}
home_rule: {en: rule, ru: правило}
home_readers: {en: "Read by:", ru: "Используется в правилах:"}
home_unread: {en: No rule reads it directly., ru: Напрямую в правилах не используется.}
