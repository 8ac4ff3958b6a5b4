// Answers a question and searches the clauses; with no question, lists them. The markup is templates/web/search.html.

import { getJson, latestOnly } from "../shell/api.js";
import { errorList } from "../shell/dialog.js";
import { byId, fill, h } from "../shell/dom.js";
import { load, save } from "../shell/storage.js";
import { say } from "../shell/words.js";

const PAUSE_MILLISECONDS = 300;

/** `findings(provision)` gives the open design's current findings, if there is one. */
export function searchPanel({ series, explain, findings = () => [] }) {
  const question = byId("question");
  const latest = latestOnly();
  const storedAs = `question:${location.pathname}`;
  let timer;
  let draw = () => {};

  function row(clause) {
    const own = findings(clause.provision);
    const statuses = [...new Set(own.map((finding) => finding.status))];
    const citation = [clause.provision, !series() && clause.designation, clause.place].filter(Boolean).join(" · ");
    return h(
      "button.row",
      { type: "button", "data-provision": clause.provision, onclick: () => explain(clause) },
      h("span.title", {}, h("b", {}, clause.title), h("span.citation", {}, citation)),
      h("span.clause", {}, clause.clause ?? clause.text),
      clause.limits?.map((limit) => h("span.small", {}, limit)),
      own.length > 0 && h("span", {}, h("span.small", {}, `${say("in_this_design")} `), statuses.map((status) => h(`span.badge.${status}`, {}, say(status)))),
    );
  }

  function folder({ series, designation, title, clauses }, _, all) {
    const summary = h("summary", {}, designation, h("span.count", {}, ` — ${title} (${clauses.length})`));
    return h("details", { open: all.length === 1 }, summary, clauses.map((clause) => row({ ...clause, series })));
  }

  function reply({ outcome, text, reading }, language) {
    return h(`div.answer.${outcome}`, { lang: language }, h("p", {}, text), h("p.small", {}, reading));
  }

  function show({ answer, language, results, documents, message, unknown_words }) {
    const replies = answer?.by_series ?? [];
    const differ = replies.some((each) => each.outcome !== answer.outcome);
    const opening = differ && h("p", { lang: language }, h("b", {}, answer.text.split("\n")[0]));
    fill(byId("search-answer"), opening, replies.map((each) => reply(each, language)));
    const unknown = unknown_words?.length > 0 && ` ${say("unknown_words", { words: unknown_words.join(", ") })}`;
    fill(byId("search-status"), results && (message ?? say("found", { count: results.length })), unknown);
    draw = () => fill(byId("search-results"), results ? results.map(row) : documents.map(folder));
    draw();
  }

  function fail(error) {
    draw = () => {};
    fill(byId("search-answer"));
    fill(byId("search-status"));
    fill(byId("search-results"), errorList(error));
  }

  function run() {
    clearTimeout(timer);
    const query = { series: series(), q: question.value.trim() };
    // An answer to the last question must not seem to be for this one.
    fill(byId("search-answer"));
    fill(byId("search-status"), query.q && say("searching"));
    latest(getJson("/desk/search", { query }), show, fail);
  }

  question.value = load(storedAs) ?? "";
  question.addEventListener("input", () => {
    save(storedAs, question.value);
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MILLISECONDS);
  });
  byId("search").addEventListener("submit", (event) => (event.preventDefault(), run()));
  return { run, redraw: () => draw() };
}
