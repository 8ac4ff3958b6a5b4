exercise: {en: Exercise, ru: Задание}
level: {en: level, ru: уровень}
variant: {en: Variant, ru: Вариант}
design_data: {en: The design, ru: Данные проекта}
other_data: {en: The rest of the design, ru: Остальные данные проекта}
listed_clauses: {en: Clauses, ru: Пункты}
formulas: {en: Formulas, ru: Формулы}
givens: {en: "Further data, and results already worked out", ru: Прочие данные и готовые результаты}
extracts: {en: From the document, ru: Выписки из документа}
your_answer: {en: Your answer, ru: Ваш ответ}
is_broken: {en: broken, ru: нарушен}
for_example_in: {en: "for example in", ru: "например, в"}
changes_to_make: {en: "What to change, and to what", ru: Что изменить и на какое значение}
trainee: {en: Trainee, ru: Выполнил(а)}
sheets_title: {en: Exercises, ru: Задания}
key_title: {en: Answer key, ru: Ответы и решения}
right_answer: {en: Answer, ru: Ответ}
one_repair: {en: One repair that works, ru: Один из верных вариантов исправления}
worked_solution: {en: Worked solution, ru: Решение}
conclusion: {en: Conclusion, ru: Вывод}
dropped:
  en: Your unfinished exercise is damaged or no longer fits the rules, so it is dropped without a mark.
  ru: Незаконченное задание повреждено или больше не соответствует правилам; оно снято без оценки.
your_mistakes: {en: What the checker says of your answer, ru: Что показала проверка вашего ответа}
score: {en: Score, ru: Оценка}
helps_taken: {en: "Hints and trial runs: {count}, at {cost} % each.", ru: "Подсказок и пробных проверок: {count}, по {cost} % за каждую."}
hint: {en: Hint, ru: Подсказка}
answered: {en: "Exercises done: {count}; mean score {mean} %.", ru: "Выполнено заданий: {count}; средняя оценка {mean} %."}
weak_clauses: {en: These will come back more often, ru: Эти пункты будут повторяться чаще}
attempts: {en: attempts, ru: попыток}
student: {en: Student, ru: Учащийся}
done: {en: Answered, ru: Ответов}
total: {en: Total, ru: Сумма}
remarks_on_files: {en: Not marked, ru: Не оценено}

# The page
lead:
  en: "Exercises are made from the rules and marked by the checker. Your progress stays on the computer that runs Normcheck."
  ru: "Задания составляются по правилам и оцениваются программой проверки. Результаты хранятся на компьютере, где запущен Normcheck."
series: {en: Document, ru: Документ}
any: {en: Any, ru: Любой}
kind: {en: Kind, ru: Вид задания}
level_label: {en: Level, ru: Уровень}
level_1: {en: "1: one plain step", ru: "1 — одно действие"}
level_2: {en: "2: tables and formulas", ru: "2 — таблицы и формулы"}
level_3: {en: "3: boundaries and exceptions", ru: "3 — границы и исключения"}
new_exercise: {en: New exercise, ru: Новое задание}
next_exercise: {en: Next exercise, ru: Следующее задание}
submit: {en: Submit, ru: Ответить}
take_hint: {en: "Hint (−{cost} %)", ru: "Подсказка (−{cost} %)"}
try_out: {en: "Trial run (−{cost} % if it fails)", ru: "Пробная проверка (−{cost} % при неудаче)"}
trial_passes: {en: The design conforms now., ru: Теперь проект соответствует требованиям.}
