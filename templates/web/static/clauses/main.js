// The page of clauses.

import { byId } from "../shell/dom.js";
import { explain } from "./explanation.js";
import { searchPanel } from "./search.js";

const series = byId("search-series");
const search = searchPanel({ series: () => series.value, explain });

series.addEventListener("change", search.run);
search.run();
