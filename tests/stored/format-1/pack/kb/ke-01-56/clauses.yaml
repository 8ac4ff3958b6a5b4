OF-1:
  place: п. 1
  title: {en: Reserve in the braces, ru: Запас несущей способности связей}
  text:
    en: The office keeps a reserve in every brace, for corrosion.
    ru: Организация сохраняет в каждой связи запас на коррозию.
