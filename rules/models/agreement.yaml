subjects:
  model_difference:
    each: model_differences
    term: {en: difference from the model, ru: расхождение с моделью}
    title: {en: "{model_difference.compared_input}", ru: "{model_difference.compared_input}"}

terms:
  compared_input: {en: input, ru: исходные данные}
  in_the_design: {en: value in the design, ru: значение в проекте}
  in_the_model: {en: value in the model, ru: значение в модели}
  model_elements: {en: elements of the model, ru: элементы модели}
  model_method: {en: how it is found in the model, ru: как определено по модели}
  model_agreements: {en: inputs that agree with the model, ru: "данные, совпавшие с моделью"}
  model_gaps: {en: what the model does not show, ru: чего нет в модели}
  model_gap_count: {en: matters that the model leaves open, ru: "число вопросов, не решаемых по модели"}
  compared_count: {symbol: n_M, en: inputs compared with the model, ru: "число величин, сверенных с моделью"}

methods:
  comparison_with:
    en: Finds the grid, columns, braces and bars in the model, and sets each typed size and mark beside the model's.
    ru: Находит в модели оси, колонны, связи и стержни и сопоставляет с ними каждый заданный размер и каждую марку.

rules:
  - derive:
      model_comparison: comparison_with(model_file)
      model_differences: model_comparison.differences

  - provision: BIM-1
    name: compared
    title: {en: The model can be compared with the design, ru: Возможность сверки проекта с моделью}
    show: {model_agreements: model_comparison.agreements}
    require: model_comparison.compared_count > 0
    otherwise: undecided
    utilisation: false
    remedy:
      en: Nothing in the model could be compared. See that it is this building's model and holds its structure.
      ru: В модели не нашлось ничего для сверки. Убедитесь, что это модель данного здания и в ней есть несущие конструкции.

  - provision: BIM-1
    name: difference
    title: {en: Difference from the model, ru: Расхождение с моделью}
    for: model_difference
    require: model_difference.in_the_design == model_difference.in_the_model
    otherwise: undecided
    note:
      en: "In the model: {model_difference.model_method}. Elements: {model_difference.model_elements}."
      ru: "По модели: {model_difference.model_method}. Элементы: {model_difference.model_elements}."
    remedy:
      en: Correct the design or the model. The other checks were made on the design's value.
      ru: Исправьте проект или модель. Остальные проверки выполнены по значению из проекта.

  - provision: BIM-2
    when: model_comparison.model_gap_count > 0
    manual: true
    note:
      en: "Hold against the drawings what the model does not show. {model_comparison.model_gaps}"
      ru: "Сверьте с чертежами то, чего не видно по модели. {model_comparison.model_gaps}"
