designation: Рекомендации ЦНИИСК по структурным конструкциям
title:
  en: Recommendations for the design of space frames (double-layer steel grids), TsNIISK
  ru: Рекомендации по проектированию структурных конструкций, ЦНИИСК им. Кучеренко
aliases: [ЦНИИСК, структурные конструкции]
package: space_frames
example: space-frames-sports-hall.yaml
units: [kN, kN/m, kN*m, Pa]
