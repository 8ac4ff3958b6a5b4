# Roof fans.
subjects:
  fan: {each: fans, term: {en: fan, ru: вентилятор}, title: {en: "fan {key(fan)}", ru: "вентилятор {key(fan)}"}}

terms:
  fan_vibration: {en: vibration from the fan, ru: колебания от вентилятора}
  fan_numbers: {en: fan numbers, ru: номера вентиляторов}
  fan_load: {symbol: q_eq, en: equivalent static load, ru: эквивалентная статическая нагрузка}
  fan_allowance: {symbol: q_F, en: load added for the fans, ru: добавка к нагрузке от вентиляторов}
  fan_album_load: {en: load of one such fan in appendix 3, ru: нагрузка от одного такого вентилятора в прил. 3}
  fan_is_tabulated: {en: the fans have an equivalent load, ru: для вентиляторов есть эквивалентная нагрузка}
  fan_is_replaced: {en: the equivalent load stands in for the fans, ru: вентиляторы заменены эквивалентной нагрузкой}
  fan_first_frequency: {symbol: f_1, en: lowest frequency under the design load, ru: низшая частота при расчётной нагрузке}
  fan_resonances: {en: resonances, ru: резонансы}
  fan_mode: {en: mode, ru: форма}
  fan_mode_frequency: {en: frequency under the design load, ru: частота при расчётной нагрузке}
  fan_resonant_load: {en: load at resonance, ru: нагрузка при резонансе}
  fan_amplitude: {symbol: z_0, en: greatest amplitude of a node, ru: наибольшая амплитуда колебаний узла}
  fan_resonant_states: {en: resonant states of mass, ru: число резонансных состояний масс}
  fan_movement_loss: {symbol: γ_z, en: loss factor for movements, ru: коэффициент потерь для перемещений}
  fan_stress_loss: {symbol: γ_σ, en: loss factor for stresses, ru: коэффициент потерь для напряжений}

trusted:
  fans:
    title: {en: data of the fans, ru: данные о вентиляторах}
    inputs: [fans]
    why:
      en: We hold no catalogue of fans. Hold the frequency and the force against the maker's data, and ask for any dynamic check.
      ru: Каталога вентиляторов у нас нет. Сверьте частоту и силу с паспортом и запросите динамический расчёт, если он заявлен.

methods:
  spectrum_of:
    en: The vertical modes under the design load are found up to the fan's frequency; each meets it at a load in proportion to its frequency squared.
    ru: Формы вертикальных колебаний при расчётной нагрузке находятся до частоты вентилятора; нагрузка резонанса пропорциональна квадрату частоты формы.
  fan_vibration_of:
    en: >-
      The mass grows from the bare roof to each layout of snow, with each choice of hangers. At both ends, and wherever a mode meets the
      fan's frequency, the steady damped response is summed over the modes and added to the static forces.
    ru: >-
      Масса растёт от пустого покрытия до каждой схемы снега при каждом наборе подвесок. В крайних состояниях и при каждом
      резонансе установившиеся колебания с затуханием суммируются по формам и добавляются к статическим усилиям.

rules:
  - derive:
      fan_numbers: "[each.number for each in fans]"
      fan_is_tabulated:
        all:
          - slab.system == "tsniisk"
          - len(fans) >= 1 and len(fans) <= kb.fan_most
          - all(each.isolated and listed(kb.fan_equivalent_load[each.number]) for each in fans)
          - len(fans) == 1 or max(fan_numbers) <= kb.fan_largest_of_two
      fan_is_replaced: fan_is_tabulated and all(each.standard for each in fans)
  # Where it is unknown whether the fans are standard, SF-5.41a asks.
  - derive:
      fan_allowance: fan_load if known(fan_is_replaced) and fan_is_replaced else 0*kPa

  - for: fan
    when: not fan_is_replaced
    ours: true
    derive:
      fan_vibration:
        call: fan_vibration_of
        with:
          models: models
          resistance: resistance
          spectrum: fan_spectrum
          fan: fan
          movement_loss: kb.fan_movement_loss
          stress_loss: kb.fan_stress_loss
          fan_count: len(fans)
          alterations: alterations

  - {provision: SF-5.31, name: limits, manual: true, when: len(fans) > 0}

  - provision: SF-5.31
    name: strength
    title: {en: Axial forces at resonance, ru: Продольные усилия при резонансе}
    for: fan
    ours: true
    show:
      fan_amplitude: fan_vibration.fan_amplitude
      fan_resonant_states: fan_vibration.fan_resonant_states
      governing_bar: fan_vibration.worst.governing_bar
      governing_combination: fan_vibration.worst.governing_combination
    require: fan_vibration.worst.governing_force <= fan_vibration.worst.governing_capacity
    remedy:
      en: Isolate or balance the fan better, move it towards a support, or strengthen bar {governing_bar}.
      ru: Улучшите виброизоляцию или балансировку, сместите вентилятор к опоре либо усильте стержень {governing_bar}.

  # Soft supports move the modes away from the fan, and nothing that the design states bounds how soft they are.
  - provision: SF-5.31
    name: settling
    title: {en: Fans that count on settling supports, ru: Колебания от вентилятора при жёстких опорах}
    for: fan
    when:
      all:
        - given(springs.vertical) and not fan_is_replaced
        - fan_vibration.worst.governing_force <= fan_vibration.worst.governing_capacity
    ours: true
    let:
      bolted:
        is: with_bolts(model, resistance, every(bolt_limit), bear_thrust=slab.joints == "normal_bolts")
        en: capacities of the bars with their bolts
        ru: несущая способность стержней с учётом болтов
      rigid_spectrum: {is: "spectrum_of(rigid_model, fan.frequency)", en: modes on rigid supports, ru: формы колебаний на жёстких опорах}
      rigid_vibration:
        call: fan_vibration_of
        with:
          models: rigid_models
          resistance: bolted
          spectrum: rigid_spectrum
          fan: fan
          movement_loss: kb.fan_movement_loss
          stress_loss: kb.fan_stress_loss
          fan_count: len(fans)
          alterations: "[]"
        en: vibration on rigid supports
        ru: колебания на жёстких опорах
      worst: rigid_vibration.worst
    show: {governing_bar: worst.governing_bar, governing_combination: worst.governing_combination}
    require: worst.governing_force <= worst.governing_capacity
    otherwise: undecided
    remedy:
      en: With the fan running, bar {governing_bar} or its bolts give out unless the supports are as soft as springs.vertical says. Show that they are no stiffer, or isolate the fan better.
      ru: При работе вентилятора стержень {governing_bar} или его болты не проходят, если опоры жёстче заданных в springs.vertical. Подтвердите их податливость или улучшите виброизоляцию.

  - provision: SF-5.36
    for: fan
    when: given(fan.frequency) or not fan_is_replaced
    derive:
      fan_spectrum: spectrum_of(model, fan.frequency)
    show: {fan_first_frequency: fan_spectrum.fan_first_frequency, fan_resonances: fan_spectrum.fan_resonances}

  - provision: SF-5.38
    when: len(fans) > 0
    show: {fan_movement_loss: kb.fan_movement_loss, fan_stress_loss: kb.fan_stress_loss}

  - provision: SF-5.41a
    name: load
    when: fan_is_tabulated
    derive:
      fan_load: kb.fan_equivalent_load[max(fan_numbers)] * (kb.fan_pair_factor if len(fans) > 1 else 1)

  - provision: SF-5.41a
    name: album
    title: {en: A larger load in the worked example, ru: Расхождение с примером проектирования}
    when: fan_is_tabulated and kb.fan_example_number in fan_numbers
    show:
      fan_album_load: kb.fan_example_load
    note:
      en: Appendix 3, citing the album, takes more for this fan than clause 5.41 does. Choose a standard block by the album.
      ru: В прил. 3 со ссылкой на альбом для этого вентилятора принято больше, чем в п. 5.41. Типовой блок подбирайте по альбому.

  - provision: SF-5.41a
    name: strength
    title: {en: Axial forces under the equivalent load, ru: Продольные усилия при эквивалентной нагрузке}
    when: fan_is_replaced
    let:
      fan_worst: governing_bar_of(envelope, resistance)
    show: {governing_bar: fan_worst.governing_bar, governing_combination: fan_worst.governing_combination}
    require: fan_worst.governing_force <= fan_worst.governing_capacity
    remedy:
      en: Strengthen bar {governing_bar}, or take a block for a greater load.
      ru: Усильте стержень {governing_bar} или примите блок под большую нагрузку.

  - provision: SF-5.41b
    name: size
    when: len(fans) > 1
    require: max(fan_numbers) <= kb.fan_largest_of_two
    utilisation: false
    remedy:
      en: Leave one fan on the slab, or use fans of up to № {kb.fan_largest_of_two}.
      ru: Оставьте на плите один вентилятор или примените вентиляторы до № {kb.fan_largest_of_two}.

  - provision: SF-5.41b
    name: count
    title: {en: Number of fans on a slab, ru: Число вентиляторов на плите}
    when: len(fans) > 1
    require: len(fans) <= kb.fan_most
    otherwise: out_of_scope
    remedy:
      en: The document provides for {kb.fan_most} fans at most; more need a dynamic analysis of their own.
      ru: В документе рассмотрено не более {kb.fan_most} вентиляторов; для большего числа нужен отдельный динамический расчёт.

  - provision: SF-5.42a
    for: fan
    when: fan.number > kb.fan_isolation_number
    require: fan.isolated
    remedy: &isolate
      en: Put the fan on vibration isolators.
      ru: Установите вентилятор на виброизоляторы.

  - provision: SF-5.42b
    name: advised
    for: fan
    when: fan.number <= kb.fan_isolation_number
    require: fan.isolated
    otherwise: warning
    remedy: *isolate

  - provision: SF-5.42b
    name: between
    title: {en: A fan of exactly № 6, ru: Вентилятор № 6}
    for: fan
    when: fan.number == kb.fan_isolation_number
    require: fan.isolated
    otherwise: undecided
    remedy:
      en: The clause speaks of fans above and below this number, and not of it. Isolators settle the matter.
      ru: В пункте говорится о вентиляторах выше и ниже этого номера, но не о нём самом. Виброизоляторы снимают вопрос.

  - provision: SF-5.42b
    name: checked
    title: {en: Dynamic check without isolators, ru: Динамическая проверка при отсутствии виброизоляции}
    for: fan
    when: fan.number <= kb.fan_isolation_number and not fan.isolated
    require: fan.dynamic_check
    remedy:
      en: Check the bars for the fan's dynamic load, or put it on isolators.
      ru: Проверьте стержни на динамическую нагрузку от вентилятора или установите его на виброизоляторы.
