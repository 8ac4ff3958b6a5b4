title_opinion: {en: REVIEW OPINION, ru: ЗАКЛЮЧЕНИЕ}
subtitle_opinion:
  en: on the conformity of a structural design
  ru: по результатам проверки конструктивных решений
title_remarks: {en: REMARKS, ru: ЗАМЕЧАНИЯ}
subtitle_remarks:
  en: from the review of a structural design
  ru: по результатам проверки конструктивных решений
organisation_blank: {en: (organisation), ru: (наименование организации)}
approved: {en: APPROVED, ru: УТВЕРЖДАЮ}
number: {en: No., ru: №}
of_date: {en: of, ru: от}
object: {en: Building, ru: Объект}
code: {en: Design reference, ru: Шифр проекта}
prepared_by: {en: Prepared by, ru: Составил}
checked_by: {en: Checked by, ru: Проверил}
contents: {en: Contents, ru: Содержание}
page: {en: Page, ru: Стр.}
page_of: {en: of, ru: из}

section: {en: section, ru: раздел}
section_conclusion: {en: Conclusion, ru: Вывод}
section_checks: {en: Checks made, ru: Ведомость проверок}
section_basis: {en: Basis of the calculation, ru: Расчётные предпосылки}
section_governing: {en: Working of the governing checks, ru: Расчёт по определяющим проверкам}
section_remarks: {en: Remarks, ru: Замечания}
section_decided: {en: Findings closed by the reviewer, ru: "Замечания, снятые экспертом"}
section_drawings: {en: Drawings, ru: Схемы}
section_trusted: {en: Taken on trust, ru: Принято по проекту без проверки}
section_checklist: {en: Reviewer's checklist, ru: Проверка по чертежам}
section_unused_decisions: {en: Decisions that are not applied, ru: Неучтённые решения эксперта}
section_inputs: {en: Inputs, ru: Исходные данные}
section_other_open: {en: Other open findings, ru: Прочие открытые пункты}
section_waiting: {en: Checks waiting for inputs, ru: "Проверки, для которых нет данных"}
section_passed: {en: Working of the other checks, ru: Расчёт по остальным проверкам}
section_calculated: {en: Reference values, ru: Справочные величины}
section_inapplicable: {en: Clauses that do not apply, ru: Неприменимые пункты}
section_readings: {en: Doubtful readings used, ru: Сомнительные места в копии документа}

was_checked:
  en: The design has been checked against “{designation}”.
  ru: Проект проверен на соответствие документу «{designation}».
checks_count: {en: Checks, ru: Проверки}
remarks_count: {en: Remarks, ru: Замечания}
none: {en: none, ru: нет}
greatest_use: {en: Greatest use of a calculated capacity, ru: Наибольшее использование по расчёту}
left_of: {en: "{left} of {count} items remain", ru: "осталось пунктов: {left} из {count}"}
only_in_full: {en: Only in the full report, ru: Только в полном отчёте}

column_clause: {en: Clause, ru: Пункт}
column_check: {en: Check, ru: Проверка}
column_demand: {en: "Demand, or the design's value", ru: Усилие или значение по проекту}
column_capacity: {en: Capacity or limit, ru: Несущая способность или предел}
column_use: {en: Use, ru: Исп.}
column_result: {en: Result, ru: Результат}
column_task: {en: What to check, ru: Что проверить}
column_trusted_why: {en: "What, and what to hold it against", ru: Что принято и с чем сверить}
column_trusted_values: {en: As stated in the design, ru: Значения по проекту}
column_cause: {en: Why, ru: Причина}
column_clauses: {en: Clauses, ru: Пункты}
column_figure: {en: Figure or clause, ru: Величина или пункт}
column_reading: {en: Reading, ru: Прочтение}
column_evidence: {en: Grounds, ru: Основание}
about_use:
  en: Use is the utilisation, what is needed over what is there; the check is met up to 100 %.
  ru: Исп. — коэффициент использования, отношение требуемого к имеющемуся; допускается до 100 %.
about_cases:
  en: Where a check was made for several cases, the worst is shown.
  ru: Если проверка выполнена для нескольких случаев, приведён худший.
cases: {en: cases, ru: случаев}
not_made: {en: Checks that could not be made for lack of inputs, ru: "Проверок, не выполненных из-за недостатка данных"}
not_checked_out_of_scope: {en: beyond the range of a table or method, ru: за пределами таблицы или метода}
not_checked_undecided: {en: the document gives no answer, ru: документ не даёт ответа}
remark: {en: remark, ru: замечание}
short_confirmed: {en: confirmed by the reviewer, ru: подтверждено экспертом}
short_rejected: {en: rejected by the reviewer, ru: отклонено экспертом}
short_waived: {en: deviation accepted, ru: отступление допущено}

means_reconstructed:
  en: >-
    The requirement or its figure is reconstructed: our copy of the document is damaged there, and it was restored from
    other parts. It is applied as any other; in a dispute, compare it with a paper copy.
  ru: >-
    Требование или его величина восстановлены: это место в имеющейся копии документа повреждено и прочитано по другим его
    частям. Оно применяется наравне с прочими; при несогласии сверьте его с бумажным экземпляром.
reconstructed_again:
  en: Reconstructed from a damaged copy of the document; in a dispute, compare it with a paper copy.
  ru: Восстановлено по повреждённой копии документа; при несогласии сверьте с бумажным экземпляром.
means_unverified:
  en: A figure comes from a base code and has not been compared with that code's text.
  ru: Использована величина из общих норм, не сверенная с их текстом.
means_unsettled:
  en: A figure of the document can be read in several ways, and the check was made for each.
  ru: Величина в документе читается неоднозначно; проверка выполнена для каждого прочтения.
means_lost:
  en: A figure is lost from our copy of the document.
  ru: Нужная величина в имеющейся копии документа утрачена.
means_ours:
  en: The result rests on Normcheck's own model, not the document's.
  ru: Результат опирается на модель Normcheck, а не документа.
means_trusted:
  en: The result rests on figures that were taken on trust.
  ru: Результат опирается на величины, принятые по проекту без проверки.
about_trusted:
  en: These figures were taken as given, and not verified here. The conclusion holds only if they are right.
  ru: Эти величины приняты как заданные и здесь не проверялись. Вывод справедлив, только если они верны.
rest_on_them: {en: Provisions that rest on them, ru: На них опираются пункты}
quoted: {en: "“{}”", ru: "«{}»"}
general: {en: General, ru: Общие данные}

no_remarks: {en: There are no remarks., ru: Замечаний нет.}
remarks_not_final:
  en: The list is not final until the reviewer's checklist is done.
  ru: Перечень не окончательный, пока не завершена проверка по чертежам.
place: {en: Place, ru: Место}
requirement: {en: Requirement, ru: Требование}
found: {en: Found, ru: Установлено}
same_as: {en: The same as in remark, ru: "То же, что в замечании"}
as_in: {en: As in remark, ru: См. замечание}
bring_into_line:
  en: Bring the design into line with the requirement.
  ru: Приведите проект в соответствие с требованием.
incomplete_inputs: {en: The inputs are incomplete, ru: Исходные данные неполны}
cannot_check:
  en: These requirements cannot be checked
  ru: Нельзя проверить требования
submit_inputs: {en: Submit the inputs listed below., ru: Представьте перечисленные ниже данные.}
drawing: {en: Figure, ru: Рисунок}
see_remark: {en: See remark, ru: См. замечание}

title_reply: {en: REPLY TO A RESUBMISSION, ru: СПРАВКА О ПОВТОРНОЙ ПРОВЕРКЕ}
subtitle_reply:
  en: on the remarks made to a structural design
  ru: по замечаниям к конструктивным решениям
section_earlier: {en: The earlier remarks, ru: Ведомость ранее выданных замечаний}
section_standing: {en: Remarks that stand, ru: Неснятые замечания}
section_new: {en: New remarks, ru: Новые замечания}
section_changes: {en: Changed inputs, ru: Изменения в исходных данных}
was_resubmitted:
  en: "The design has been resubmitted. The conclusion on the earlier version (SHA-256 {hash}…) was: {verdict}."
  ru: "Проект представлен повторно. Вывод по прежней редакции (SHA-256 {hash}…): {verdict}."
earlier_count: {en: Earlier remarks, ru: Ранее выдано замечаний}
no_earlier_remarks: {en: There were no earlier remarks, ru: Ранее замечаний не было}
new_count: {en: New remarks, ru: Новых замечаний}
rules_changed:
  en: The two versions were checked with different versions of the rules, so a result may differ for that reason alone.
  ru: Редакции проекта проверены по разным версиям правил, поэтому результат мог измениться и по этой причине.
fate_cleared: {en: Cleared, ru: Снято}
fate_standing: {en: Stands, ru: Не снято}
fate_decided: {en: Closed by the reviewer, ru: Снято решением эксперта}
fate_for_the_reviewer: {en: Awaits the reviewer, ru: Требует проверки по чертежам}
fate_no_longer_checked: {en: No longer applies, ru: Больше не применяется}
column_remark: {en: Remark, ru: Замечание}
column_now: {en: In the resubmitted design, ru: В новой редакции}
column_input: {en: Input, ru: Параметр}
column_before: {en: Before, ru: Было}
column_after: {en: Now, ru: Стало}
now_met: {en: The requirement is met., ru: Требование выполнено.}
now_lacks_inputs: {en: It cannot be checked for lack of inputs., ru: Для проверки недостаточно данных.}
inputs_lacking: {en: Some of the inputs asked for are still absent., ru: Запрошенные данные представлены не полностью.}
inputs_not_lacking:
  en: The inputs asked for are given, or no longer needed.
  ru: Запрошенные данные представлены или больше не нужны.
subject_gone: {en: The design no longer has this item., ru: Этого элемента в проекте больше нет.}
awaits_the_reviewer:
  en: It is on the reviewer's checklist, and is not yet decided.
  ru: Пункт проверяется по чертежам; решение эксперта ещё не принято.
judge_whether_cured:
  en: Whether that answers the remark is for the reviewer to judge.
  ru: Устранено ли этим замечание, решает эксперт.
now_numbered: {en: New number, ru: Новый номер}
now_worked_out: {en: The value can now be worked out., ru: Величина теперь вычисляется.}
formerly: {en: "Earlier number: {numbers}.", ru: "Прежний номер: {numbers}."}
no_input_changed: {en: No input has changed., ru: Исходные данные не изменились.}
absent: {en: not given, ru: не задано}
more_changes: {en: "Further changes, not listed here: {count}.", ru: "Других изменений, здесь не перечисленных: {count}."}
parts_were_checked:
  en: Each part of the building has been checked against its document, and the parts against each other.
  ru: Каждая часть здания проверена на соответствие своему документу, а части — на увязку между собой.
between_parts: {en: Agreement of the parts, ru: Увязка частей здания}
column_part: {en: Part, ru: Часть}
column_remarks: {en: Remarks, ru: Номера замечаний}
