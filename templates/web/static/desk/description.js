// The server's description of a draft's form. That of a building is put together from its parts' series.
// `designs` says where in the values each design lies, and what its sketch shows.

import { getJson } from "../shell/api.js";
import { SELECTED_KEYS } from "./selected.js";

export const PROJECT = "project";
const formOf = (series) => getJson("/desk/form", { query: { series } });

export async function describe({ series, values }) {
  const own = await formOf(series);
  if (series !== PROJECT) return { ...own, top: { ...own.top, fixed: [SELECTED_KEYS] }, designs: [{ at: [], sketch: own.sketch }] };
  const forms = await Promise.all(values.parts.map((part) => formOf(part.series)));
  const names = values.parts.map((part, position) => part.name ?? String(position + 1));
  const parts = forms.map(({ top, designation, steps, sketch }, position) => ({
    ...top,
    steps: steps.map(({ title, keys }) => ({ title, keys: keys.map((key) => `parts.${position + 1}.${key}`) })),
    sketch,
    at: ["parts", position],
    title: names[position],
    heading: designation,
    isSole: forms.length === 1,
    optional: false,
    fixed: ["series", SELECTED_KEYS],
  }));
  const siteOf = ({ top }) => top.fields.find((field) => field.name === "site");
  const facts = forms.flatMap((form) => siteOf(form)?.fields ?? []);
  // Series may have two keys for one fact, and a building may state only one of them.
  const alike = ({ fact }) => facts.filter((each) => each.fact === fact);
  const isShown = (field) => field === (alike(field).find(({ name }) => values.site?.[name] !== undefined) ?? alike(field)[0]);
  siteOf(own).fields = facts.filter(isShown).map((field) => ({ ...field, provisions: [] }));
  // Supports and joints name the parts.
  for (const link of own.top.fields.flatMap((field) => field.item?.fields ?? [])) {
    if ((link.item ?? link).kind === "text") Object.assign(link.item ?? link, { kind: "choice", choices: names.map((name) => [name, name]) });
  }
  return {
    ...own,
    designs: parts,
    can_pick: forms.some((form) => form.can_pick),
    can_draw: forms.some((form) => form.can_draw),
    top: { ...own.top, fields: [...own.top.fields, ...parts] },
    steps: [...own.steps, ...parts.map(({ title }, position) => ({ title, keys: [`parts.${position + 1}`] }))],
    clauses: Object.assign({}, own.clauses, ...forms.map((form) => form.clauses)),
  };
}
