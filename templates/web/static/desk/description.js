// The server's description of a draft's form. That of a building is put together from its parts' series.

import { getJson } from "../shell/api.js";

export const PROJECT = "project";
const formOf = (series) => getJson("/desk/form", { query: { series } });

export async function describe({ series, values }) {
  const own = await formOf(series);
  if (series !== PROJECT) return own;
  const forms = await Promise.all(values.parts.map((part) => formOf(part.series)));
  const names = values.parts.map((part) => part.name);
  const parts = forms.map(({ top, designation }, position) => ({
    ...top,
    at: ["parts", position],
    title: names[position],
    heading: designation,
    optional: false,
    fixed: ["series"],
  }));
  const siteOf = ({ top }) => top.fields.find((field) => field.name === "site");
  siteOf(own).fields = siteOf(own).fields.filter(({ name }) => forms.some((form) => siteOf(form)?.fields.some((fact) => fact.name === name)));
  // Supports and joints name the parts.
  for (const link of own.top.fields.flatMap((field) => field.item?.fields ?? [])) {
    if ((link.item ?? link).kind === "text") (link.item ?? link).offers = names;
  }
  return {
    ...own,
    top: { ...own.top, fields: [...own.top.fields, ...parts] },
    steps: [...own.steps, ...parts.map(({ title }, position) => ({ title, keys: [`parts.${position + 1}`] }))],
    clauses: Object.assign({}, own.clauses, ...forms.map((form) => form.clauses)),
  };
}
