OF-1: {place: п. 1, title: {en: Own figures, ru: Свои расчёты}, text: {en: The office works these out., ru: Эти величины вычисляет организация.}}
