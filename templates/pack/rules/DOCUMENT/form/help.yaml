#en The help that the form shows beside each input: where a project states it, and what it means.
#ru Подсказки к полям формы: где искать величину в проекте и что она означает.
stated_in:
  site: {en: the site data in the general notes, ru: данные о площадке в общих указаниях}
  masonry: {en: the notes to the masonry plans, ru: примечания к кладочным планам}
  lintels: {en: the schedule of lintels, ru: ведомость перемычек}
  lintels.load: {en: the calculation of the lintels, ru: расчёт перемычек}
meanings:
  site.seismicity: {en: "The design seismicity of the site, in points.", ru: "Расчётная сейсмичность площадки в баллах."}
  masonry: {en: What the wall under the lintels is built of., ru: "Материал стены, на которую опираются перемычки."}
  lintels: {en: One item for each kind of opening., ru: По одной записи на каждый тип проёма.}
  lintels.mark: {en: "The lintel's mark, as the schedule writes it.", ru: Марка перемычки по ведомости.}
  lintels.width: {en: The clear width between the jambs., ru: Ширина проёма в свету между откосами.}
  lintels.bearing: {en: The length that lies on the wall at each end., ru: "Длина, на которую каждый конец опирается на стену."}
  lintels.load: {en: "The load on a metre of the lintel, with the wall above it.", ru: "Нагрузка на метр перемычки, включая вес стены над ней."}
