// The desk. The address names the open draft after its #; with none, the start is shown.

import { latestOnly } from "../shell/api.js";
import { closeDialog, errorList, showDialog } from "../shell/dialog.js";
import { byId } from "../shell/dom.js";
import { withdrawUndo } from "../shell/notice.js";
import { onChangeElsewhere } from "../shell/storage.js";
import { say } from "../shell/words.js";
import { Draft } from "./draft.js";
import { takeFiles } from "./opening.js";
import { showStart } from "./start.js";
import { closeWorkspace, importDecisions, openWorkspace, prepare } from "./workspace.js";

const latest = latestOnly();
const openId = () => location.hash.slice(1);

function show(prepared) {
  byId("start").hidden = Boolean(prepared);
  byId("desk").hidden = !prepared;
  if (prepared) openWorkspace(prepared);
  else showStart();
}

function route() {
  closeDialog();
  withdrawUndo();
  closeWorkspace();
  latest(prepare(openId()), show, (error) => {
    show(undefined);
    showDialog(say("cannot_open"), errorList(error));
  });
}

addEventListener("hashchange", route);
addEventListener("pageshow", (event) => event.persisted && route());
// Two tabs on one draft would otherwise overwrite each other's typing.
onChangeElsewhere((key) => (key === Draft.key(openId()) || !openId()) && route());
takeFiles(importDecisions);
route();
