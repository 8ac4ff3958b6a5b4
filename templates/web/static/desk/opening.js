// Opens the files that are chosen or dropped. A design always starts a draft of its own.

import { Failure, getJson } from "../shell/api.js";
import { errorList, showDialog } from "../shell/dialog.js";
import { byId, h } from "../shell/dom.js";
import { dismiss, notify } from "../shell/notice.js";
import { say } from "../shell/words.js";
import { Draft } from "./draft.js";
import { offerDraft } from "./importing.js";

const MOST_MEGABYTES = 64;

export async function begin(design, review) {
  location.hash = (await Draft.create(design, review)).id;
}

/** `arriving` is the promise of files, each `{name, content}`. A review that comes alone goes to `onDecisions`. */
export async function openFiles(arriving, onDecisions) {
  notify(say("loading"), { lasting: true });
  try {
    const files = await arriving;
    const { decisions, particulars, version, ...design } = await getJson("/desk/open", { body: files });
    const review = decisions && { decisions, particulars, version };
    dismiss();
    if (design.unread?.length) notify(say("unread_files", { names: design.unread.join(", ") }), { lasting: true });
    if (design.series) await begin(design, review);
    else if (design.account) offerDraft(files[0].name, design.account, (series) => draftFrom(files[0], series));
    else onDecisions(review);
  } catch (error) {
    refuse(error);
  }
}

function draftFrom(model, series) {
  showDialog(say("model_title", { name: model.name }), getJson("/desk/import", { body: model, query: { series } }).then(begin));
}

function refuse(error) {
  dismiss();
  showDialog(say("cannot_open"), errorList(error));
}

async function read(files) {
  if (files.reduce((total, file) => total + file.size, 0) > MOST_MEGABYTES * 2 ** 20) {
    throw new Failure([{ file: files.map((file) => file.name).join(", "), cause: say("too_large", { limit: MOST_MEGABYTES }) }]);
  }
  const one = (file) => new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return Promise.all(files.map(one));
}

/** Settles only if files are chosen and can be read. */
export function chooseFiles({ multiple = false } = {}) {
  return new Promise((resolve) => {
    const onchange = ({ target }) => target.files.length && read([...target.files]).then(resolve, refuse);
    h("input", { type: "file", multiple, onchange }).click();
  });
}

export function takeFiles(onDecisions) {
  const chooser = byId("file");
  const take = (files) => files.length && openFiles(read([...files]), onDecisions);
  const mark = (isOver) => document.body.classList.toggle("dropping", isOver);

  for (const choose of document.querySelectorAll("[data-choose-file]")) {
    choose.addEventListener("click", () => chooser.click());
  }
  chooser.addEventListener("change", () => {
    take(chooser.files);
    chooser.value = "";
  });
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files);
  });
}
