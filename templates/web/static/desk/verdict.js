// The verdict, or why there is none just now.

import { errorList } from "../shell/dialog.js";
import { button, byId, fill, h } from "../shell/dom.js";
import { say, sentence } from "../shell/words.js";

const MOST_PROBLEMS = 4;
const TONES = { pass_with_waivers: "warning", waivers_with_checklist: "warning", pass_with_checklist: "pass" };
const box = byId("verdict");
const [word, details] = box.children;

export function showVerdict(state, content, page) {
  // The box keeps its size while it waits, so that nothing below it moves.
  box.style.setProperty("--held", state === "checking" ? `${box.offsetHeight}px` : "0px");
  const name = content?.verdict_name;
  const tone = { current: TONES[name] ?? name, checking: "waiting" }[state] ?? "absent";
  box.className = `verdict ${tone}`;
  fill(word, say(state === "current" ? `verdict_${name}` : state));
  fill(details, DETAILS[state](content, page));
}

const small = (label, text) => text && h("p.small", {}, `${label}: ${text}.`);
const outdated = (page) => page.hasOldResults && h("p.small", {}, say("outdated"));

/** By name, so that a list stays unfolded while the design is edited. */
const unfolded = new Set();

/** One line that names what the list holds. */
function folded(name, count, gist, content) {
  const ontoggle = ({ target }) => unfolded[target.open ? "add" : "delete"](name);
  const summary = h("summary", {}, `${say(name)} (${count})`, h("span", {}, `: ${gist.join("; ")}.`));
  return count > 0 && h(`details.${name}`, { open: unfolded.has(name), ontoggle }, summary, content);
}

const stated = (page) => ({ key, title, value }) => h("li", {}, button(".link", sentence(title), () => page.goTo(key)), ` = ${value}`);

/** The figures on which the verdict rests unverified, each leading to its field. */
function trusted(claims, page) {
  const groups = [...new Set(claims.map(({ group }) => group))];
  const listed = (group) => {
    const own = claims.filter((each) => each.group === group);
    return [h("p", {}, h("b", {}, `${sentence(group)}. `), own[0].why), h("ul", {}, own.map(stated(page)))];
  };
  return folded("trusted", claims.length, groups, groups.map(listed));
}

const DETAILS = {
  checking: () => [],

  current({ report, verdict_name }, page) {
    const { review } = report;
    const isOverruled = review && (review.waived > 0 || review.checker_verdict !== report.verdict);
    const before = isOverruled && say(`verdict_${review.checker_verdict}`).toLowerCase();
    const assumed = report.assumptions.map(({ title, value }) => `${title.split(" › ").at(-1)} = ${value}`);
    const omitted = report.omitted_topics;
    const settled = report.readings.filter((reading) => reading.settled_by).length;
    const pointer = (name, count) => count > 0 && h("p.stale", {}, button(".link", say(name, { count }), page.toChecklist));
    return [
      h(
        "p",
        {},
        `${say(`meaning_${verdict_name}`)} `,
        button(".link", `${sentence(say("manual_left"))}: ${report.manual_items}.`, page.toChecklist),
        before && h("span.small", {}, ` ${say("checker_verdict")}: ${before}; ${say("waivers")}: ${review.waived}.`),
      ),
      pointer("offered_count", page.offered),
      pointer("lapsed_count", page.lapsed),
      page.picked > 0 && h("p.stale", {}, say("picked_count", { count: page.picked })),
      h(
        "div.grounds",
        { tabindex: 0 },
        trusted(report.trusted, page),
        review?.carried_over > 0 && small(say("carried_count"), `${review.carried_over}`),
        small(say("packs"), report.packs.join(", ")),
        settled > 0 && small(say("settled"), `${settled}`),
        folded("assumptions", assumed.length, assumed, h("ul", {}, report.assumptions.map(stated(page)))),
        folded("omitted", omitted.length, omitted, h("ul", {}, omitted.map((topic) => h("li", {}, sentence(topic))))),
        report.sources.map((source) => h("p.small", {}, `${say("sources")}: ${source}`)),
        small(say("stages"), report.stages.map((stage) => say(`stage_${stage}`)).join(", ")),
        small(say("unreviewed_stages"), report.unreviewed_stages.map((stage) => say(`stage_${stage}`)).join(", ")),
      ),
    ];
  },

  invalid({ problems, name }, page) {
    const link = (key) => key && [button(".link", page.titleOf(key), () => page.goTo(key)), ": "];
    // A line of the design's own file means nothing beside its form; one of a table that it names does.
    const place = ({ file, line }) => file && file !== name && `${[file, line && say("line", { line })].filter(Boolean).join(", ")}: `;
    const line = (problem) => h("li", {}, place(problem) || null, link(problem.key), page.withTitles(problem.cause, problem.key));
    const rest = problems.length - MOST_PROBLEMS;
    return [
      h("ul.errors", {}, problems.slice(0, MOST_PROBLEMS).map(line)),
      rest > 0 && h("p.small", {}, say("and_more", { count: rest })),
      outdated(page),
    ];
  },

  failed: (error, page) => [errorList(error), button("", say("retry"), page.retry), outdated(page)],
};
