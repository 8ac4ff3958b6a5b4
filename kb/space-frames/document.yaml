designation: Рекомендации ЦНИИСК по структурным конструкциям
title:
  en: Recommendations for the design of space frames (double-layer steel grids), TsNIISK
  ru: Рекомендации по проектированию структурных конструкций, ЦНИИСК им. Кучеренко
aliases: [ЦНИИСК, структурные конструкции]
historical: true
origin:
  en: The document's figures were model-labelled from OCR text and have not been checked against a paper copy.
  ru: Числовые данные документа размечены моделью по распознанному тексту и с бумажным экземпляром не сверялись.
package: space_frames
example: space-frames-sports-hall.yaml
units: [kN, kN/m, kN*m, Pa]
