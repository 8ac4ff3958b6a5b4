// Turns the pointer, the wheel, two fingers and the keys into moves of a view. Points are in pixels from its corner.

const CLICK_PIXELS = 4;
const KEY_PIXELS = 40;
export const ZOOM_STEP = 1.5;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** `view` has `drag(dx, dy, isShifted)`, `zoom(factor, at)`, `fit()`, `click(at)` and `hover(at)`. */
export function steer(element, view) {
  const held = new Map();
  let travelled = 0;
  const placeOf = ({ clientX, clientY }) => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  element.addEventListener("pointerdown", (event) => {
    if (!held.size) travelled = 0;
    held.set(event.pointerId, placeOf(event));
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    const [from, to] = [held.get(event.pointerId), placeOf(event)];
    if (!from) return view.hover(to);
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    const apart = (point) => Math.hypot(point[0] - other[0], point[1] - other[1]) || 1;
    held.set(event.pointerId, to);
    travelled += Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (other) view.zoom(apart(to) / apart(from), other);
    else view.drag(to[0] - from[0], to[1] - from[1], event.shiftKey || event.buttons > 1);
  });
  element.addEventListener("pointerup", (event) => {
    if (held.delete(event.pointerId) && travelled < CLICK_PIXELS && !event.button) view.click(placeOf(event));
  });
  element.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.zoom(ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode ? 6 : 200))), placeOf(event));
  }, { passive: false });
  element.addEventListener("keydown", (event) => {
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (ARROWS[event.key]) view.drag(...ARROWS[event.key].map((way) => way * KEY_PIXELS), event.shiftKey);
    else if (factor) view.zoom(factor);
    else if (event.key === "0") view.fit();
    else return;
    event.preventDefault();
  });
}
