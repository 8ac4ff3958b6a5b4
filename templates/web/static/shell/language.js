// The server words each page, so a change of language is a reload.

import { language } from "./words.js";

const YEAR = 365 * 24 * 3600;

function remember(chosen) {
  document.cookie = `normcheck_lang=${chosen}; path=/; max-age=${YEAR}; samesite=lax`;
}

const address = new URL(location);
if (address.searchParams.has("lang")) {
  remember(language);
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
}

for (const choice of document.querySelectorAll("[data-language]")) {
  choice.addEventListener("click", () => {
    remember(choice.dataset.language);
    location.reload();
  });
}
