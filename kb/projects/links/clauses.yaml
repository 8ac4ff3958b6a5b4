PR-1:
  place: п. 1
  title: {en: One site for all the parts, ru: Единые условия площадки}
  text:
    en: The parts of one building stand on one site, so each is designed for the same site conditions.
    ru: Части одного здания стоят на одной площадке, поэтому все они рассчитываются на одни и те же условия.
PR-2:
  place: п. 2
  title: {en: A roof on the columns of another part, ru: Покрытие на колоннах другой части}
  text:
    en: A roof and the columns under it are designed for the same building, and the columns for no less than the roof brings to them.
    ru: Покрытие и колонны под ним проектируются для одного и того же здания, а колонны — на нагрузки не меньше передаваемых покрытием.
PR-3:
  place: п. 3
  title: {en: A joint between parts, ru: Шов между частями}
  text:
    en: Parts that adjoin must not strike each other in an earthquake.
    ru: Смежные части не должны соударяться при землетрясении.
PR-4:
  place: п. 4
  title: {en: How the parts meet, ru: Взаимное расположение частей}
  text:
    en: Parts are held against each other only where the project states that they adjoin, or that one stands on another.
    ru: Части сверяются между собой только там, где в проекте указано, что они примыкают друг к другу или одна опирается на другую.
