# As a part of a building. The guidance analyses vertical load, wind and temperature, and gives no seismic sway.
as_part:
  offers:
    part.resists_earthquakes: "False"
    site.permafrost: on_permafrost
  rules:
    - when: site.soil_state in ["hard_frozen", "plastic_frozen", "loose_frozen"]
      derive:
        on_permafrost: {is: "True", en: permafrost, ru: вечномёрзлые грунты}
