# The seismic joint. Our sways carry the model's measured error, so a width inside that band is undecided.
- for: block
  derive:
    block_sway: {is: max(every(roof_sway)), symbol: Δ_s, en: seismic sway of the block, ru: сейсмическое перемещение блока}
- derive:
    block_sways: {is: every(block_sway), symbol: Δ_s, en: calculated sways of the blocks, ru: вычисленные перемещения блоков}

- provision: MF-8f
  name: blocks
  title: {en: Sway of a block at the joint, ru: Перемещение блока у шва}
  for: block
  when: has_joint
  let:
    frame_share:
      is: seismic_wind / kb.load_factor["basic"].wind * region_share * blocks_share * span_count / frame_count
      symbol: k_f
      en: share of the wind of table 4 on one frame's columns
      ru: доля ветра по табл. 4 на колонны одной рамы
    wind_sway:
      is: frame_share * top_sway(stiffnesses, wall_winds) if seismic_wind > 0 else 0*mm
      symbol: Δ_w
      en: sway under the wind of the seismic combination
      ru: перемещение от ветра в особом сочетании
  derive:
    joint_sway:
      is: block_sway * sway_error + wind_sway
      symbol: Δ_b
      en: sway of the block at the joint
      ru: перемещение блока у шва
  note:
    en: Above {kb.windless_height} a share of the wind acts with the earthquake.
    ru: При высоте более {kb.windless_height} вместе с сейсмикой действует часть ветровой нагрузки.

- derive:
    joint_sways: {is: every(joint_sway), symbol: Δ_b, en: sways of the blocks by our model, ru: перемещения блоков по нашей модели}

- provision: MF-8f
  name: least
  title: {en: Least width of the seismic joint, ru: Наименьшая ширина антисейсмического шва}
  when: has_joint
  require: joint.width >= kb.narrowest_joint
  remedy:
    en: Widen the joint to at least {kb.narrowest_joint}.
    ru: Увеличьте ширину шва не менее чем до {kb.narrowest_joint}.

# A neighbour that the design does not list is taken to be alike: enough to fail a joint, not to pass it.
- provision: MF-8f
  name: sways
  for: seam
  let:
    first_sway:
      is: stated(joint.sways[1], joint_sways[seam])
      symbol: Δ_1
      en: sway of the first block
      ru: перемещение первого блока
    second_sway:
      is: stated(joint.sways[2], joint_sways[min(seam + 1, len(blocks))])
      symbol: Δ_2
      en: sway of the second block
      ru: перемещение второго блока
    needed_width:
      is: first_sway + second_sway + kb.joint_clearance
      symbol: a_Δ
      en: width that the sways need
      ru: ширина шва по перемещениям
    rounded_width:
      is: max(ceil(needed_width / (1*mm)) * (1*mm), kb.narrowest_joint)
      en: width to provide
      ru: назначаемая ширина шва
  show: {needed_width: needed_width}
  require: joint.width >= needed_width
  provided: len(blocks) > 1 or len(joint.sways) == 2
  remedy:
    en: Widen the joint to at least {rounded_width}.
    ru: Увеличьте ширину шва не менее чем до {rounded_width}.

- provision: MF-8f
  name: own-sways
  title: {en: The design's own sways, ru: "Перемещения блоков, заданные в проекте"}
  for: seam
  claim: joint.sways
  let:
    neighbour_sway:
      is: joint_sways[seam + 1] if len(blocks) > 1 else joint.sways[2]
      symbol: Δ_2
      en: sway of the neighbouring block
      ru: перемещение соседнего блока
    our_sways:
      is: joint_sways[seam] + neighbour_sway
      symbol: ΣΔ
      en: sum of the sways by our model
      ru: сумма перемещений по нашей модели
    stated_sways: {is: sum(joint.sways), symbol: ΣΔ_d, en: sum of the stated sways, ru: сумма заявленных перемещений}
    least_sway:
      is: kb.least_sway_share * min(block_sways)
      symbol: Δ_min
      en: least sway that our model admits
      ru: наименьшее перемещение, допустимое по нашей модели
    own_sway:
      is: min(joint.sways) if len(blocks) > 1 else joint.sways[1]
      symbol: Δ_d
      en: least stated sway of this design's blocks
      ru: наименьшее заявленное перемещение блоков этого проекта
  require:
    all:
      - own_sway >= least_sway
      - any:
          - stated_sways >= our_sways
          - joint.width >= our_sways + kb.joint_clearance
  note:
    en: The bound is the album's method on our model, with its measured error. Smaller sways stand if the joint is wide enough for ours too.
    ru: Граница — расчёт по методу альбома на нашей модели с её измеренной погрешностью. Меньшие перемещения допустимы, если шов достаточен и для наших.
  remedy:
    en: Review the design's analysis against our sways, {block_sways}.
    ru: Сверьте расчёт проекта с нашими перемещениями — {block_sways}.
