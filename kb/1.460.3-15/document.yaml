designation: 1.460.3-15 вып. 3с
title:
  en: Steel truss roofs of one-storey industrial buildings at seismicity 7, 8 and 9
  ru: Стальные конструкции покрытий одноэтажных производственных зданий при сейсмичности 7, 8 и 9 баллов
aliases: [1.460.3-15.3сКМ, 1.460.3-15 выпуск 3с]
historical: true
origin:
  en: The document's figures were model-labelled from OCR text and have not been checked against a paper copy.
  ru: Числовые данные документа размечены моделью по распознанному тексту и с бумажным экземпляром не сверялись.
package: roof_1_460_3_15
example: 1.460.3-15-shop.yaml
units: [kN, kN/m, kPa]
