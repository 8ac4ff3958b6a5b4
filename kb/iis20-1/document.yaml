designation: ИИС20-1
title:
  en: Precast concrete frames of multi-storey industrial buildings on a 6 × 6 m grid, at seismicity 7, 8 and 9 (1968)
  ru: Сборные железобетонные каркасы многоэтажных промышленных зданий с сеткой колонн 6 × 6 м при сейсмичности 7, 8 и 9 баллов (1968)
aliases: [ИИС20, ИИС 20-1]
historical: true
origin:
  en: The document's figures were model-labelled from OCR text and have not been checked against a paper copy.
  ru: Числовые данные документа размечены моделью по распознанному тексту и с бумажным экземпляром не сверялись.
package: iis20_1
example: iis20-1-works.yaml
units: [tf, tf/m, tf*m, kgf/m2]
