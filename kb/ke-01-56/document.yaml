designation: КЭ-01-56 вып. IV
title:
  en: Precast two-leg concrete columns of one-storey industrial buildings with suspended equipment, at seismicity 7 and 8 (1966)
  ru: Сборные железобетонные двухветвевые колонны одноэтажных промышленных зданий с подвесным транспортом при сейсмичности 7 и 8 баллов (1966)
aliases: [КЭ-01-56, КЭ-01-56 выпуск IV]
historical: true
origin:
  en: The document's figures were model-labelled from OCR text and have not been checked against a paper copy.
  ru: Числовые данные документа размечены моделью по распознанному тексту и с бумажным экземпляром не сверялись.
package: ke_01_56
example: ke-01-56-warehouse.yaml
units: [tf, tf/m, tf*m, kgf/m2, m/tf]
