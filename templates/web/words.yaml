# The shell
pages: {en: Pages, ru: Страницы}
page_desk: {en: Desk, ru: Проверка}
page_clauses: {en: Clauses, ru: Пункты норм}
page_training: {en: Training, ru: Обучение}
language: {en: Language, ru: Язык}
close: {en: Close, ru: Закрыть}
loading: {en: Loading…, ru: Загрузка…}
needs_scripts: {en: These pages need JavaScript., ru: Для работы страниц нужен JavaScript.}
no_server:
  en: "The server does not answer. Is `normcheck serve` still running? What you typed is kept."
  ru: "Сервер не отвечает. Проверьте, запущена ли команда `normcheck serve`. Введённые данные сохранены."
not_stored:
  en: "The browser could not store your work, so a reload would lose it. Download the design and the decisions."
  ru: "Браузер не смог сохранить работу: при перезагрузке она пропадёт. Скачайте проект и решения."
line: {en: "line {line}", ru: "строка {line}"}

# Search
clauses_lead:
  en: "Ask in your own words, or browse a document. Open a clause to see its rules and tables."
  ru: "Задайте вопрос своими словами или выберите документ. Откройте пункт, чтобы увидеть его правила и таблицы."
question: {en: "A question, a term or a mark", ru: "Вопрос, термин или марка"}
all_series: {en: All documents, ru: Все документы}
find: {en: Find, ru: Найти}
in_this_design: {en: "In the open design:", ru: "В открытом проекте:"}
searching: {en: Searching…, ru: Идёт поиск…}
found: {en: "Clauses found: {count}.", ru: "Найдено пунктов: {count}."}
unknown_words: {en: "The documents never use: {words}.", ru: "В документах не встречается: {words}."}
show_table: {en: Show the table, ru: Показать таблицу}

# The start
start_heading: {en: Check a design, ru: Проверка проекта}
start_lead:
  en: "Open a design file, or pick a document and fill in its form. Every finding cites its clause."
  ru: Откройте файл проекта или выберите документ и заполните форму. Каждый вывод сопровождается ссылкой на пункт.
choose_file: {en: Choose files, ru: Выбрать файлы}
or_drop: {en: or drop them here, ru: или перетащите их сюда}
open_design:
  en: "A design in Excel, YAML, JSON or TOML, together with any CSV or DXF files that it names."
  ru: "Проект в Excel, YAML, JSON или TOML — вместе с файлами CSV или DXF, на которые он ссылается."
open_parts:
  en: "Several designs at once are checked as the parts of one building."
  ru: "Несколько проектов сразу проверяются как части одного здания."
open_model: {en: "An IFC or SAF model gives a draft of the design.", ru: "По модели IFC или SAF составляется черновик проекта."}
unread_files:
  en: "Not read, since the design does not name them: {names}."
  ru: "Не прочитаны, так как проект на них не ссылается: {names}."
several_parts: {en: A building of several parts, ru: Здание из нескольких частей}
step_building: {en: Building, ru: Здание}
parts_lead:
  en: "Blocks of different heights, an annex, or a roof of one series on columns of another, with one verdict for all."
  ru: "Отсеки разной высоты, пристройка или покрытие одной серии на колоннах другой — с общим заключением."
new_building: {en: New building, ru: Новое здание}
project_example: {en: Machine shop with an annex, ru: Механосборочный корпус с пристройкой}
add_part: {en: Add a part, ru: Добавить часть}
part_lead:
  en: "Each part is checked against one document, and has a step of the form to itself."
  ru: "Каждая часть проверяется по одному документу и занимает в форме свой раздел."
part_name: {en: Name of the part, ru: Название части}
part_sample: {en: e.g. Columns, ru: "например, Колонны"}
part_series: {en: Document, ru: Документ}
part_taken: {en: Another part has this name., ru: Часть с таким названием уже есть.}
remove_part: {en: Remove the part, ru: Убрать часть}
remove_part_sure:
  en: "Remove the part “{name}” and all that is typed in it?"
  ru: "Убрать часть «{name}» со всеми её данными?"
model_title: {en: "The model {name}", ru: "Модель {name}"}
model_found: {en: Found (sizes in metres), ru: Найдено (размеры в метрах)}
model_left: {en: Not carried over, ru: Не перенесено}
model_series: {en: Which series is it designed to?, ru: По какой серии выполнен проект?}
model_lead:
  en: "The form will be filled with what the model tells, and will ask for the rest."
  ru: "Форма будет заполнена данными модели; остальное нужно будет ввести."
model_unlike: {en: The model looks like none of the series., ru: Модель не похожа ни на одну из серий.}
model_other_series: {en: Other series, ru: Другие серии}
from_model: {en: "From the model: {how}", ru: "Из модели: {how}"}
not_in_model: {en: "Not in the model: {why}", ru: "Нет в модели: {why}"}
recent: {en: Continue, ru: Продолжить работу}
pick_series: {en: Documents, ru: Документы}
new_design: {en: New design, ru: Новый проект}
workbook: {en: Excel form, ru: Бланк Excel}
examples: {en: Examples, ru: Примеры}
more_examples: {en: "More examples: {count}", ru: "Ещё примеры: {count}"}
untitled: {en: Untitled design, ru: Проект без названия}
delete: {en: Delete, ru: Удалить}
delete_draft:
  en: "Delete “{name}” and its decisions from this browser?"
  ru: "Удалить «{name}» и решения по нему из этого браузера?"
cannot_open: {en: The file cannot be opened, ru: Не удаётся открыть файл}
too_large: {en: "the file is larger than {limit} MB", ru: "файл больше {limit} МБ"}
design_first:
  en: "This is a review. Open its design first, and then this file."
  ru: "Это файл решений эксперта. Сначала откройте проект, затем этот файл."
review_loaded: {en: "Decisions loaded: {count}.", ru: "Загружено решений: {count}."}
review_kept:
  en: "Items where your own decision on this design was kept: {count}."
  ru: "Пунктов, где оставлено уже принятое решение по этой редакции: {count}."

# The desk
open_another: {en: Open a file, ru: Открыть файл}
open_what: {en: "A design, a model, or a reviewer's decisions", ru: "Проект, модель или решения эксперта"}
to_results: {en: Skip to the verdict, ru: Перейти к заключению}
edited: {en: edited, ru: изменён}
revert: {en: Undo all edits, ru: Отменить все правки}
reverted: {en: The design is as it was opened., ru: Проект возвращён к исходному файлу.}
download: {en: Download, ru: Скачать}
download_zip: {en: "Everything, in one archive", ru: Всё одним архивом}
download_pdf: {en: "Report, PDF", ru: "Отчёт, PDF"}
download_docx: {en: "Report, Word", ru: "Отчёт, Word"}
download_html: {en: "Report, HTML", ru: "Отчёт, HTML"}
report_depth: {en: The report holds, ru: Состав отчёта}
depth_standard: {en: the opinion, ru: заключение}
depth_remarks: {en: remarks only, ru: только замечания}
depth_full: {en: everything, ru: полный отчёт}
download_bcf: {en: "Remarks for the model, BCF", ru: "Замечания для модели, BCF"}
download_design: {en: Design file, ru: Файл проекта}
download_review: {en: Reviewer's decisions, ru: Решения эксперта}
preparing: {en: Preparing the file…, ru: Файл готовится…}
downloaded: {en: "Downloaded: {name}", ru: "Скачан файл {name}"}
cannot_download: {en: The file cannot be made, ru: Не удаётся подготовить файл}
report_units: {en: Units in the report, ru: Единицы в отчёте}
units_document: {en: as in the document, ru: как в документе}
units_si: {en: SI, ru: СИ}
tab_inputs: {en: Inputs, ru: Данные}
tab_findings: {en: Findings, ru: Выводы}
tab_drawing: {en: Drawing, ru: Чертёж}
tab_checklist: {en: Checklist, ru: Проверка по чертежам}
tab_comparison: {en: Comparison, ru: Сравнение}
tab_search: {en: Search, ru: Поиск}
checking: {en: Checking…, ru: Идёт проверка…}
invalid: {en: The inputs have errors, ru: Ошибки в данных}
failed: {en: No verdict, ru: Заключения нет}
outdated: {en: The greyed results are for earlier inputs., ru: Бледные результаты относятся к прежним данным.}
and_more: {en: "and {count} more", ru: "и ещё {count}"}
retry: {en: Try again, ru: Повторить}
offered_count:
  en: "Decisions that await your confirmation to be carried over: {count}"
  ru: "Решений, ожидающих подтверждения переноса: {count}"
lapsed_count: {en: "Decisions that have lapsed: {count}", ru: "Решений, утративших силу: {count}"}
carried_count: {en: Decisions carried over from an earlier version, ru: "Решений, перенесённых из прежней редакции"}
no_remarks: {en: No remarks., ru: Замечаний нет.}
no_remarks_yet:
  en: "No remarks so far: some checks still lack inputs."
  ru: "Замечаний пока нет: для части проверок не хватает данных."
open_likewise: {en: Open for like reasons, ru: Открыты по тем же причинам}
no_drawing:
  en: The drawing appears once the building's sizes are given.
  ru: "Чертёж появится, когда будут заданы размеры здания."

# The drawing
zoom_in: {en: Zoom in, ru: Приблизить}
zoom_out: {en: Zoom out, ru: Отдалить}
zoom_fit: {en: Whole, ru: Целиком}
view_askew: {en: Askew, ru: Аксонометрия}
view_above: {en: Above, ru: Сверху}
view_aside: {en: Side, ru: Сбоку}
sheet_hint:
  en: "The wheel zooms. Click an element for its checks."
  ru: "Колесо мыши меняет масштаб. Щёлкните элемент, чтобы увидеть его проверки."
model_hint:
  en: "Drag to turn, with Shift to move; the wheel zooms. Click a bar for its checks."
  ru: "Мышь вращает модель, с Shift — сдвигает; колесо меняет масштаб. Щёлкните стержень, чтобы увидеть его проверки."
placed_remarks: {en: Click a remark to see its place, ru: "Щёлкните замечание, чтобы увидеть его место"}
unplaced_remarks:
  en: "Remarks with no place on the drawings: {count}. They are under Findings."
  ru: "Замечаний без места на чертеже: {count}. Они приведены на вкладке «Выводы»."
show_place: {en: Show on the drawing, ru: Показать на чертеже}
bar: {en: "Bar {number} ({layer}): {kind}", ru: "Стержень {number} ({layer}): {kind}"}
bar_section: {en: Section, ru: Сечение}
shared_checks: {en: "Checks of all the bars, each by its worst one", ru: "Проверки всех стержней, каждая по худшему"}

# The comparison
compare_lead:
  en: "Choose the earlier submission: its design with the decisions on it, or its JSON report."
  ru: "Выберите прежнюю редакцию: её проект вместе с решениями эксперта либо её отчёт в JSON."
compare_files: {en: Choose files, ru: Выбрать файлы}
compare_opened: {en: This design before the edits, ru: Этот проект до правок}
compared_with: {en: "Earlier submission: {name}.", ru: "Прежняя редакция: {name}."}
earlier_remarks: {en: Earlier remarks, ru: Прежние замечания}
new_remarks: {en: New remarks, ru: Новые замечания}
changed_data: {en: Changed inputs, ru: Изменённые данные}
no_changed_data: {en: The inputs are the same., ru: Исходные данные не изменились.}
now_numbered: {en: "now No. {number}", ru: "теперь № {number}"}
reply_pdf: {en: "Reply, PDF", ru: "Справка, PDF"}
reply_docx: {en: "Reply, Word", ru: "Справка, Word"}
reply_html: {en: "Reply, HTML", ru: "Справка, HTML"}

# The form
show_all: {en: Show all fields, ru: Показать все поля}
more_fields: {en: "More fields: {count}", ru: "Ещё поля: {count}"}
item: {en: "No. {number}", ru: "№ {number}"}
add: {en: Add, ru: Добавить}
add_topic: {en: Add this topic, ru: Добавить раздел}
remove: {en: Remove, ru: Убрать}
removed: {en: "Removed: {title}.", ru: "Убрано: {title}."}
undo: {en: Undo, ru: Вернуть}
none: {en: There are none, ru: Отсутствуют}
not_chosen: {en: not given, ru: не задано}
say_yes: {en: "yes", ru: да}
say_no: {en: "no", ru: нет}
needed_here: {en: "Needed for: {check}", ru: "Нужно для проверки: {check}"}
not_needed: {en: No longer needed, ru: Больше не требуется}
other_way: {en: "Some checks need it given {way}", ru: "Для части проверок нужно задать {way}"}
type_or_pick: {en: type or pick, ru: из списка}
choose: {en: Choose…, ru: Выбрать…}
from_file: {en: From a file…, ru: Из файла…}
steps: {en: Steps of the form, ru: Разделы формы}
step_needs: {en: "Still to fill in: {count}", ru: "Осталось заполнить: {count}"}
step_site: {en: Site, ru: Площадка}
step_design: {en: Structure, ru: Конструкции}
step_claim: {en: Calculated figures, ru: Расчётные величины}
step_other: {en: Other, ru: Прочее}
sketch_blank: {en: "Click a size to give it.", ru: "Щёлкните размер, чтобы задать его."}
sketch_sizes: {en: "Sizes in metres. Click one to change it.", ru: "Размеры в метрах. Щёлкните размер, чтобы изменить его."}
sketch_bays: {en: "Click a bay to put braces in it, or to take them out.", ru: "Щёлкните шаг, чтобы поставить или убрать связи."}
sketch_walls:
  en: "X runs right, Y up. A click between two columns puts a diaphragm there, or takes it out."
  ru: "Ось X — вправо, Y — вверх. Щелчок между колоннами ставит или убирает диафрагму."
sketch_section: {en: section, ru: разрез}
pick: {en: Select by the series, ru: Подобрать по серии}
pick_what: {en: "Marks, braced bays and details for the empty fields", ru: "Марки, связевые шаги и узлы для пустых полей"}
picks_lead:
  en: "The series calls for these. If you are reviewing a design, take only what its drawings show: the rest would pass unchecked. Loads are the series' own, and are left unticked."
  ru: "Эти значения требует серия. Если вы проверяете проект, примите только то, что есть на его чертежах: иначе ошибка останется незамеченной. Нагрузки здесь типовые, поэтому не отмечены."
no_picks: {en: Nothing can be selected from what is given so far., ru: По заданным данным подобрать пока нечего.}
take_picks: {en: "Put in the form ({count})", ru: "Внести в форму ({count})"}
not_picked: {en: Not selected, ru: Не подобрано}
picked: {en: "Fields filled: {count}.", ru: "Заполнено полей: {count}."}
picked_here: {en: "Selected; compare with the drawings.", ru: "Подобрано; сверьте с чертежом."}
vouch: {en: Confirm, ru: Подтвердить}
vouched: {en: "Now counted as the project's own: {title}.", ru: "Теперь считается данными проекта: {title}."}
picked_count:
  en: "Values selected by the series, not read from the drawings: {count}"
  ru: "Значений, подобранных по серии, а не взятых из чертежей: {count}"
assumed_here: {en: "Assumed from the document: {value}", ru: "Принято по документу: {value}"}
read_as: {en: "Read as: {value} (values: {count})", ru: "Прочитано: {value} (значений: {count})"}
list_hint: {en: "separate with ;", ru: "через ;"}
for_example: {en: "e.g. {sample}", ru: "например {sample}"}
long_list:
  en: "Rows in the opened file: {count}. To change them, edit the file and open it again."
  ru: "Строк в открытом файле: {count}. Чтобы изменить их, исправьте файл и откройте его заново."
help: {en: "Help: {title}", ru: "Справка: {title}"}
help_unit:
  en: "A bare number is taken in {unit}. You may type another unit after the number."
  ru: "Число без единицы принимается в {unit}. После числа можно указать другую единицу."
help_list: {en: Separate the values with semicolons., ru: Значения разделяются точкой с запятой.}
help_bounds: {en: "Allowed: {bounds}.", ru: "Допустимо: {bounds}."}
help_provisions: {en: "Checks that use it: {count}", ru: "Проверок, где это используется: {count}"}
help_key: {en: Help (F1), ru: Справка (F1)}
help_where: {en: "Where to look:", ru: "Где искать:"}
help_claim:
  en: "This is the designer's own figure. Where it cannot be verified, it is listed beside the verdict as taken on trust."
  ru: "Это величина из расчёта проектировщика. Если проверить её нельзя, она будет названа в заключении как принятая без проверки."
stated_site: {en: "the site data in the general notes, or the survey report", ru: "данные о площадке в общих указаниях или отчёт об изысканиях"}
stated_design: {en: the drawings and their schedules, ru: чертежи и спецификации к ним}
stated_claim: {en: the designer's calculations, ru: расчёты проектировщика}
bound_above: {en: over, ru: больше}
bound_least: {en: at least, ru: не меньше}
bound_most: {en: at most, ru: не больше}

# Decisions
your_name: {en: Reviewer's name, ru: "Эксперт (фамилия, инициалы)"}
name_first:
  en: "Give your name first: every decision is signed."
  ru: "Сначала укажите фамилию: каждое решение подписывается."
your_decision: {en: Reviewer's decision, ru: Решение эксперта}
checklist_lead:
  en: A program cannot check these. Tick each one that the drawings satisfy.
  ru: "Эти пункты программа проверить не может. Отметьте те, что выполнены на чертежах."
no_checklist: {en: Nothing is left to check by eye., ru: Пунктов для проверки по чертежам нет.}
do_confirmed: {en: Confirm, ru: Подтвердить}
do_rejected: {en: Reject, ru: Отклонить}
do_waived: {en: Accept the deviation, ru: Допустить отступление}
reason: {en: Reason, ru: Обоснование}
usual_reason: {en: Checked against the drawings, ru: Проверено по чертежам}
reason_needed: {en: Not applied until you give the reason., ru: "Решение не учитывается, пока нет обоснования."}
particulars: {en: Title page, ru: Титульный лист}
particular_number: {en: Number of the opinion, ru: Номер заключения}
particular_date: {en: Date, ru: Дата}
particular_code: {en: Design's reference, ru: Шифр проекта}
particular_prepared_by: {en: Prepared by, ru: Составил}
particular_checked_by: {en: Checked by, ru: Проверил}
offer_lead:
  en: >-
    The design has changed, but not the data on which these decisions rest. The program cannot see the drawings:
    delete any decision that they no longer bear out, and carry over the rest.
  ru: >-
    Проект изменён, но данные, на которых основаны эти решения, остались прежними. Чертежей программа не видит:
    удалите решения, которые ими больше не подтверждаются, и перенесите остальные.
offered_decisions: {en: Offered for carrying over, ru: Предлагаются к переносу}
carry_over: {en: "Confirm and carry over ({count})", ru: "Подтвердить перенос ({count})"}
carried_by:
  en: "carried over from an earlier version by {by}"
  ru: "перенесено из прежней редакции, перенос подтверждён: {by}"
offered_decision: {en: Counts once you carry it over., ru: Будет учтено после подтверждения переноса.}
lapsed_decision:
  en: "Its grounds have changed; decide again."
  ru: "Основания изменились; примите решение заново."
unbound_decision:
  en: "Made on another version, with no record of its grounds; decide again."
  ru: "Принято по другой редакции, основания не записаны; примите решение заново."
unfitting_decision:
  en: It fits no finding of this design.
  ru: Решение не подходит ни к одному выводу по этому проекту.
explain: {en: Explain, ru: Пояснить}
