// Talks to the server.

import { language, say } from "./words.js";

/** A request that gave no answer. `problems` are the server's, each with a `cause`. */
export class Failure extends Error {
  constructor(problems) {
    super(problems[0].cause);
    this.problems = problems;
  }
}

export function describe(error) {
  return (error.problems ?? [{ cause: String(error) }]).map(({ file, line, key, cause }) =>
    [[file, line && say("line", { line })].filter(Boolean).join(", "), key, cause].filter(Boolean).join(": "),
  );
}

/** A GET, or with `body` a POST of JSON. Gives the Response. */
export async function request(path, { query = {}, body, method = body ? "POST" : "GET" } = {}) {
  const given = Object.entries({ ...query, lang: language }).filter(([, value]) => value);
  const content = body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  let problems;
  try {
    const response = await fetch(`${path}?${new URLSearchParams(given)}`, { method, ...content });
    if (response.ok) return response;
    problems = (await response.json()).problems;
  } catch {
    // No reply, or none of ours.
  }
  throw new Failure(problems ?? [{ cause: say("no_server") }]);
}

export const getJson = async (...what) => (await request(...what)).json();
export const getText = async (...what) => (await request(...what)).text();

/** Gives a function that awaits a promise and hands on its end, unless it has been called again meanwhile. */
export function latestOnly() {
  let newest;
  return (promise, succeeded, failed) => {
    newest = promise;
    return promise.then(
      (answer) => newest === promise && succeeded(answer),
      (error) => newest === promise && failed(error),
    );
  };
}
