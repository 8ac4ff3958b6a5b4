// What the browser keeps. Small values are written at once, so a reload cannot outrun them; files go to IndexedDB.

import { notify } from "./notice.js";
import { say } from "./words.js";

const PREFIX = "normcheck:";
const FORMAT = 1;

function warn() {
  notify(say("not_stored"), { lasting: true });
}

export function load(key) {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + key));
    return stored?.format === FORMAT ? stored.value : undefined;
  } catch {
    return undefined;
  }
}

export function save(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ format: FORMAT, value }));
  } catch {
    warn();
  }
}

export const forget = (key) => localStorage.removeItem(PREFIX + key);

export function keysUnder(start) {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Calls `listener` with the key when another tab changes a value. */
export function onChangeElsewhere(listener) {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}

function withFiles(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("normcheck", FORMAT);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const action = act(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(action.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}

export const loadLarge = (key) => withFiles("readonly", (files) => files.get(key)).catch(() => undefined);
export const saveLarge = (key, value) => withFiles("readwrite", (files) => files.put(value, key)).catch(warn);
export const forgetLarge = (key) => withFiles("readwrite", (files) => files.delete(key)).catch(() => {});
