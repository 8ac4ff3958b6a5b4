// Builds elements. Strings become text nodes, so users' text stays text.

export const byId = (id) => document.getElementById(id);

/** `h("p.small", {title: "…", onclick() {}}, "text", child)`. Null and false children are left out. */
export const h = (...what) => made("http://www.w3.org/1999/xhtml", ...what);
/** The same within an SVG picture. */
export const s = (...what) => made("http://www.w3.org/2000/svg", ...what);

function made(namespace, selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElementNS(namespace, tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export function button(classes, label, onclick, attributes = {}) {
  return h(`button${classes}`, { type: "button", onclick, ...attributes }, label);
}

/** Only for markup that the server's templates have escaped. */
export function fromServer(markup) {
  return Object.assign(h("div"), { innerHTML: markup });
}

const signatures = new WeakMap();

/** Shows `items` in `parent`. Unchanged ones keep their elements, and with them the focus and a click in progress. */
export function reconcile(parent, items, signatureOf, build) {
  const old = new Map([...parent.children].map((child) => [signatures.get(child), child]));
  const wanted = items.map((item) => {
    const signature = JSON.stringify(signatureOf(item));
    const element = old.get(signature) ?? build(item);
    old.delete(signature);
    signatures.set(element, signature);
    return element;
  });
  const kept = new Set(wanted);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  wanted.forEach((element, position) => {
    if (parent.children[position] !== element) parent.insertBefore(element, parent.children[position] ?? null);
  });
}
