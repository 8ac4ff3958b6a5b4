designation: Normcheck
title: {en: Agreement of the parts, ru: Увязка частей здания}
origin:
  en: The checks PR-1 to PR-4, that the parts agree with each other, are Normcheck's own and come from no document.
  ru: Проверки увязки частей между собой (PR-1 — PR-4) составлены для Normcheck и ни к одному из документов не относятся.
units: [Pa]
