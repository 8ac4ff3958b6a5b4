// Opens a design or a review that is chosen or dropped. A design always starts a draft of its own.

import { Failure, getJson } from "../shell/api.js";
import { errorList, showDialog } from "../shell/dialog.js";
import { byId } from "../shell/dom.js";
import { dismiss, notify } from "../shell/notice.js";
import { say } from "../shell/words.js";
import { Draft } from "./draft.js";

const MOST_MEGABYTES = 64;

export async function begin(series, values, file) {
  location.hash = (await Draft.create(series, values, file)).id;
}

/** `arriving` is the promise of `{name, content}`; a review goes to `onDecisions`. */
export async function openFile(arriving, onDecisions) {
  notify(say("loading"), { lasting: true });
  try {
    const file = await arriving;
    const opened = await getJson("/desk/open", { body: file });
    dismiss();
    if (opened.decisions) onDecisions(opened);
    else await begin(opened.series, opened.values, file);
  } catch (error) {
    dismiss();
    showDialog(say("cannot_open"), errorList(error));
  }
}

function read(file) {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_MEGABYTES * 2 ** 20) {
      throw new Failure([{ file: file.name, cause: say("too_large", { limit: MOST_MEGABYTES }) }]);
    }
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function takeFiles(onDecisions) {
  const chooser = byId("file");
  const take = (file) => file && openFile(read(file), onDecisions);
  const mark = (isOver) => document.body.classList.toggle("dropping", isOver);

  for (const choose of document.querySelectorAll("[data-choose-file]")) {
    choose.addEventListener("click", () => chooser.click());
  }
  chooser.addEventListener("change", () => {
    take(chooser.files[0]);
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
    take(event.dataTransfer.files[0]);
  });
}
