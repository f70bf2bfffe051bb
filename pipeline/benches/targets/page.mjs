// Opens the page in a new browser, and prints the seconds to its first verdict and to its whole answer.
// Usage: node page.mjs PAGE PROFILE_FOLDER [INPUT_FILE]

import { readFileSync } from "node:fs";

import { launch } from "../../../.ci/browser/chromium.mjs";

const [page, profile, input] = process.argv.slice(2);
const tab = await launch(profile);
await tab.open(page, 1200, input ? `#${new URLSearchParams({ text: readFileSync(input, "utf8") })}` : "");
// The page's clock runs from the start of its loading. What is there at a frame is on the screen after it.
const shown = (selector) => document.querySelector(selector) && new Promise((resolve) => {
  requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000)));
});
console.log(await tab.until(shown, "#page-verdict strong"), await tab.until(shown, "#checks"));
await tab.close();
