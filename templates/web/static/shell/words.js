// The wording of templates/web/words.yaml and of the report, in the page's language.

export const language = document.documentElement.lang;
const words = JSON.parse(document.getElementById("words").textContent);

export function say(name, parts = {}) {
  if (!Object.hasOwn(words, name)) throw new Error(`no wording for ${name}`);
  return words[name].replace(/\{(\w+)\}/g, (_, part) => parts[part]);
}

/** A capital for a line that starts with a word; a symbol keeps its case. */
export const sentence = (text) =>
  text.replace(/^(?:[a-z]{2,}|[а-яё]+)[ ,:;-]/, (word) => word[0].toUpperCase() + word.slice(1));
