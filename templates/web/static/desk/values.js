// The design's values, by path. A path counts list items from 0; a key, as the server gives it, from 1.

export const keyOf = (path) => path.map((part) => (typeof part === "number" ? part + 1 : part)).join(".");
export const pathOf = (key) => key.split(".").map((part) => (/^\d+$/.test(part) ? part - 1 : part));
export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
/** A long list that stays in the opened file. */
export const isKept = (value) => isMapping(value) && "$kept" in value;

export const valueAt = (values, path) => path.reduce((inner, part) => inner?.[part], values);

/** Undefined removes the key, or the list item. */
export function setValue(values, path, value) {
  const made = (position) => (typeof path[position] === "number" ? [] : {});
  const into = (inner, part, position) => {
    while (Array.isArray(inner) && inner.length < part) inner.push({});
    return (inner[part] ??= made(position + 1));
  };
  const parent = path.slice(0, -1).reduce(into, values);
  const last = path.at(-1);
  if (value !== undefined) parent[last] = value;
  else if (Array.isArray(parent)) parent.splice(last, 1);
  else delete parent[last];
}

const NUMBER = String.raw`[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`);
const BARE_DIGITS = /^[-+−]?[\d.,\s]+$/;
const SEVERAL_BARE = new RegExp(`^${NUMBER}(?: +${NUMBER})+$`);

export const isBare = (text) => BARE.test(text) || BARE_DIGITS.test(text);

/** A bare number takes the unit that stands beside its box, since the file must name it. */
export const withUnit = (text, field) => (field.unit && !field.bare && isBare(text) ? `${text} ${field.unit}` : text);

export function withoutUnit(text, field) {
  const unit = field.unit && !field.bare && field.unit_spellings.find((each) => text.endsWith(` ${each}`));
  const number = unit && text.slice(0, -unit.length - 1);
  return unit && isBare(number) ? number : text;
}

const METRES_IN = { "": 1, m: 1, м: 1, cm: 0.01, см: 0.01, mm: 0.001, мм: 0.001 };

/** Good enough for a sketch; NaN where only the server can read it. */
export function metres(text) {
  const [, number, unit] = /^([\d.,]+)\s*(\p{L}*)$/u.exec(String(text).trim()) ?? [];
  return Number(number?.replace(",", ".")) * METRES_IN[unit];
}

/** Among measures a comma parts the items only before a space, since “4,8” is one number. */
export function splitList(text, item) {
  const parts = text.split(item.kind === "measure" ? /;|,\s+|,$/ : /[;,]/).map((part) => part.trim());
  // “1 500” is one number.
  const apart = (part) => (SEVERAL_BARE.test(part) && !/ \d{3}\b/.test(part) ? part.split(/ +/) : part);
  return parts.filter(Boolean).flatMap(apart);
}
