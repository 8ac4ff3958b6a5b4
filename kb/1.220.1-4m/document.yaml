designation: 1.220.1-4м вып. 0-3 ч. 1
title:
  en: Design guidance for a precast braced concrete frame on piles in permafrost
  ru: Указания по расчёту сборного железобетонного связевого каркаса на сваях в вечномёрзлых грунтах
aliases: [1.220.1-4м, 1.220.1-4м выпуск 0-3]
historical: true
origin:
  en: The document's figures were model-labelled from OCR text and have not been checked against a paper copy.
  ru: Числовые данные документа размечены моделью по распознанному тексту и с бумажным экземпляром не сверялись.
package: permafrost_1_220_1_4m
example: 1.220.1-4m-school.yaml
units: [tf, tf/m, tf*m, tf*m2, kgf/m2]
