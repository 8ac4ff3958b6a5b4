heading: {en: Design conformity report, ru: Отчёт о проверке проекта}
checked_against: {en: Checked against, ru: Документ}
verdict: {en: Verdict, ru: Заключение}
verdict_pass: {en: Conforms, ru: Соответствует}
verdict_fail: {en: Does not conform, ru: Не соответствует}
verdict_out_of_scope: {en: Outside the document's scope, ru: Вне области применения}
verdict_incomplete: {en: Incomplete, ru: Проверка не завершена}
meaning_pass:
  en: Every requirement that a program can check is met.
  ru: Все требования, проверяемые программой, выполнены.
meaning_fail:
  en: At least one requirement is broken.
  ru: Нарушено по меньшей мере одно требование.
meaning_out_of_scope:
  en: The document does not cover this design; it needs its own calculation.
  ru: Документ не распространяется на этот проект; нужен индивидуальный расчёт.
meaning_incomplete:
  en: No breach was found, but some checks lack inputs or cannot be decided.
  ru: Нарушений не найдено, но для части проверок нет данных или решение принять нельзя.
manual_left: {en: items left for the reviewer, ru: пунктов для проверки экспертом}

fail: {en: Fail, ru: Нарушение}
out_of_scope: {en: Out of scope, ru: Вне области}
missing: {en: Missing input, ru: Нет данных}
undecided: {en: Undecided, ru: Не решено}
warning: {en: Warning, ru: Предупреждение}
manual: {en: Manual, ru: Вручную}
pass: {en: Pass, ru: Выполнено}
info: {en: Info, ru: Справочно}
not_applicable: {en: Not applicable, ru: Не применяется}

clear: {en: clear, ru: читается ясно}
reconstructed: {en: reconstructed, ru: восстановлено}
unverified: {en: unverified, ru: не сверено}
unsettled: {en: unsettled, ru: не установлено}
lost: {en: lost, ru: утрачено}
ours: {en: "Normcheck's own model, not the document's", ru: "модель Normcheck, а не документа"}

to_fix: {en: What to fix, ru: Что исправить}
needed: {en: Inputs still needed, ru: Недостающие данные}
needed_for: {en: Needed for, ru: Нужно для}
open_findings: {en: Findings that need attention, ru: Замечания}
waiting: {en: Checks waiting for inputs, ru: "Проверки, для которых нет данных"}
calculated: {en: Calculated values, ru: Вычисленные величины}
passed: {en: Requirements met, ru: Выполненные требования}
inapplicable: {en: Clauses that do not apply, ru: Неприменимые пункты}
checklist: {en: Reviewer's checklist, ru: Проверка по чертежам}
inputs: {en: Inputs, ru: Исходные данные}
assumptions: {en: Assumed from the document, ru: Принято по документу}
assumed: {en: Assumed from the document in place of, ru: Принято по документу вместо}
omitted: {en: Optional topics not submitted and not checked, ru: "Разделы, которые не представлены и не проверялись"}
stages: {en: Stages under review, ru: Проверяемые стадии}
readings: {en: Doubtful readings used, ru: Использованные сомнительные прочтения}
reading: {en: Reading, ru: Прочтение}
printed: {en: In the text, ru: В тексте}
used: {en: Used, ru: Принято}
evidence: {en: Grounds, ru: Основание}
figure: {en: Figure or clause, ru: Величина или пункт}
input: {en: Input, ru: Параметр}
value: {en: Value, ru: Значение}
key: {en: Key in the file, ru: Ключ в файле}
utilisation: {en: Utilisation, ru: Коэффициент использования}
remedy: {en: Remedy, ru: Что сделать}
note: {en: Note, ru: Примечание}
where: {en: where, ru: где}
candidates: {en: Under each candidate reading, ru: При каждом варианте прочтения}
reviewer: {en: Reviewer, ru: Проверил}
signature: {en: Signature, ru: Подпись}
date: {en: Date, ru: Дата}
design_hash: {en: SHA-256 of the design, ru: SHA-256 проекта}
kb_version: {en: rule base version, ru: версия базы правил}
in_part: {en: in part, ru: частично}
unfold: {en: Add --full for their working., ru: Расчёт по ним выводится с ключом --full.}

verdict_pass_with_waivers: {en: Accepted with deviations, ru: Принято с отступлениями}
meaning_pass_with_waivers:
  en: The design departs from the document; the reviewer has accepted each deviation.
  ru: Проект отступает от документа; каждое отступление допущено экспертом.
checker_verdict: {en: Before the reviewer's decisions, ru: До решений эксперта}
waivers: {en: deviations accepted, ru: допущено отступлений}
unused_decisions: {en: Decisions that are not applied, ru: Неучтённые решения}
confirmed: {en: Confirmed by the reviewer, ru: Подтверждено экспертом}
rejected: {en: Rejected by the reviewer, ru: Отклонено экспертом}
waived: {en: Deviation accepted by the reviewer, ru: Отступление допущено экспертом}
packs: {en: With the office's own rules, ru: С собственными правилами организации}
settled_by: {en: read from a paper copy by, ru: уточнил по бумажному экземпляру}
settled: {en: Figures read from a paper copy, ru: "Величин, уточнённых по бумажному экземпляру"}
also_open:
  en: For these and like reasons the following provisions are open too
  ru: По этим и подобным причинам остаются открытыми также пункты
sources: {en: Read as, ru: Прочитано так}

verdict_pass_with_checklist:
  en: Conforms, subject to the reviewer's checklist
  ru: Соответствует при условии проверки по чертежам
meaning_pass_with_checklist:
  en: Every requirement that a program can check is met. The conclusion is not final until the checklist is done.
  ru: Все требования, проверяемые программой, выполнены. Вывод не окончателен, пока не завершена проверка по чертежам.
verdict_waivers_with_checklist:
  en: Accepted with deviations, subject to the reviewer's checklist
  ru: Принято с отступлениями при условии проверки по чертежам
meaning_waivers_with_checklist:
  en: The reviewer has accepted each deviation from the document. The conclusion is not final until the checklist is done.
  ru: Каждое отступление от документа допущено экспертом. Вывод не окончателен, пока не завершена проверка по чертежам.
subject_to_checklist: {en: subject to the checklist, ru: при условии проверки по чертежам}
trusted: {en: Taken on trust, ru: Принято без проверки}
unreviewed_stages:
  en: Stages that the design gives data for, but that are not under review
  ru: Стадии, данные по которым есть, но к проверке не заявлены
needs_all: {en: All of these must hold, ru: Должны выполняться все условия}
needs_any: {en: One of these is enough, ru: Достаточно одного из условий}
item_pass: {en: met, ru: выполнено}
item_fail: {en: not met, ru: не выполнено}
item_out_of_scope: {en: out of scope, ru: вне области}
item_missing: {en: no data, ru: нет данных}
item_undecided: {en: undecided, ru: не решено}
item_warning: {en: not met, ru: не выполнено}
item_manual: {en: for the reviewer, ru: решает эксперт}
item_not_applicable: {en: does not apply, ru: не применяется}
