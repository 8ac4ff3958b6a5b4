# Wind on an end wall is shared by the frames of a block, so a short block gets more of it than the album presumes.
- derive:
    wall_winds:
      is: "[kb.frame_wind[first_height, upper_height, storey_count, i] for i in counting(1, storey_count)]"
      symbol: W
      en: design wind on 6 m of wall in region IV, bottom up
      ru: расчётная ветровая нагрузка с 6 м стены в IV районе снизу вверх
- derive:
    region_share:
      is: kb.light_wind_share if site.wind_region in kb.light_wind_regions else 1
      symbol: k_r
      en: wind of the site relative to region IV
      ru: отношение ветра на площадке к ветру IV района
- derive:
    blocks_share:
      is: kb.several_blocks_factor if len(blocks) > 1 else 1
      symbol: K_w
      en: share of the wind along the building on one block
      ru: доля ветра вдоль здания на один блок

- for: block
  derive:
    frame_count:
      is: block.length / building.frame_step + 1
      symbol: n_f
      en: frames in the block
      ru: число рам в блоке
- for: block
  derive:
    crowding:
      is: region_share * span_count / column_count * kb.wind_frames / frame_count
      symbol: k_b
      en: wind on a column relative to the album's
      ru: отношение ветра на колонну к принятому в альбоме

- provision: MF-7a
  name: short-block
  title: {en: Wind along a short block, ru: Ветер вдоль короткого блока}
  for: block
  when: frame_count < kb.wind_frames
  let:
    album_shear:
      is: sum(wall_winds) / kb.wind_frames
      symbol: Q_0
      en: design wind shear in a column by the album
      ru: расчётная поперечная сила в колонне от ветра по альбому
    wind_shear:
      is: blocks_share * crowding * album_shear
      symbol: Q_w
      en: design wind shear in a column of this block
      ru: расчётная поперечная сила от ветра в колонне этого блока
    seismic_shear:
      is: max(every(column_shear)) * sway_error / kb.working_factor["concrete"]
      symbol: Q_s
      en: seismic shear in a column, over the working factor
      ru: сейсмическая поперечная сила в колонне, делённая на коэффициент условий работы
  require:
    any:
      - wind_shear <= album_shear * kb.wind_error
      - wind_shear <= seismic_shear
  otherwise: undecided
  provided: within_climate
  remedy:
    en: Too few columns share the wind on the end wall. Lengthen the block, or check its columns and longitudinal beams for {wind_shear} a column.
    ru: Ветер с торца делится на слишком малое число колонн. Удлините блок или проверьте колонны и продольные ригели на силу {wind_shear} на колонну.
