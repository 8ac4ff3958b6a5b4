# Claims that no bound settles. A pass that rests on one lists it beside the verdict.
trusted:
  loads:
    title: {en: Loads and weights, ru: Нагрузки и веса}
    inputs:
      - loads.floor
      - loads.full_on_all_floors
      - loads.floor_finish
      - loads.roofing
      - loads.walls
      - loads.ledge_point_load
      - loads.rib_hole_load
      - loads.dynamic_factor
      - loads.moving_or_vibrating
      - equipment.weight
    why:
      en: The design does not list what is stored, nor the layers of its floors, roof and walls. Hold these against the process brief and the load summary.
      ru: В исходных данных нет ни состава хранимых грузов, ни слоёв пола, кровли и стен. Сверьте эти величины с технологическим заданием и сбором нагрузок.
  own-calculations:
    title: {en: Figures from the project's own calculations, ru: Величины из собственных расчётов проекта}
    inputs: [joint.sways, equipment.force, erection.splice.force, erection.splice.eccentricity, foundations]
    why:
      en: We bound these where the album or statics can, but do not see the calculations. Confirm that they used these very figures.
      ru: Мы ограничиваем эти величины, где позволяют альбом и статика, но самих расчётов не видим. Убедитесь, что в них приняты именно эти числа.
  service:
    title: {en: Service conditions and protective measures, ru: Условия эксплуатации и защитные мероприятия}
    inputs:
      - building.service_temperature
      - building.allowed_crack_width
      - building.corrosion_measures_stated
      - site.soil_measures_stated
    why:
      en: They follow from the process brief, СН 262-67 and СНиП II-Б.2-62, which we do not hold.
      ru: Они следуют из технологического задания, СН 262-67 и СНиП II-Б.2-62, которыми мы не располагаем.
  erection:
    title: {en: Conditions of erection, ru: Условия монтажа}
    inputs:
      - erection.temperature
      - erection.in_winter
      - erection.socket_strength_first_floor
      - erection.socket_strength_second_floor
      - erection.joint_strength
      - erection.column_strength
      - erection.cold_load_share
      - erection.cold_load_static
    why:
      en: Hold these against the method statement, the works log and the test reports of the concrete.
      ru: Сверьте их с проектом производства работ, журналом работ и протоколами испытаний бетона.
