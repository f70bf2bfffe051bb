// Puts what the worker tells on the page. Only the Rust's own markup is ever read as HTML.

/** @param {string} name */
const box = (name) => part(name, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

// Nothing of an answer outlasts its question.
function clearAnswer() {
  for (const name of ["taken", "progress", "verdict", "error", "notes", "marks", "saves", "saved", "command", "stages"]) {
    box(name).replaceChildren();
  }
  box("saving").hidden = box("further").hidden = true;
  box("text").removeAttribute("aria-invalid");
}

/**
 * Links each option that a text names to its control, and each command to the words on those.
 * @param {HTMLElement} within
 */
function linkAdvice(within) {
  const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
  for (const text of texts.filter((it) => !it.parentElement?.closest("svg, script, a, h1, code, td, th"))) {
    const pieces = text.data.split(/((?<![\w-])--[a-z][a-z-]*[a-z]|`pipeline [a-z]+`)/);
    if (pieces.length === 1) continue;
    text.replaceWith(...pieces.map((piece, place) =>
      place % 2 ? element("a", { href: `#${piece}`, textContent: piece.replaceAll("`", "") }) : piece));
  }
}

/**
 * The address holds the question, so a link within the page must leave it alone.
 * @param {string} name An id of the report, an option, or a command.
 */
function goTo(name) {
  const control = box("controls").querySelector(`[name="${CSS.escape(name.slice(2))}"]`);
  const target = document.getElementById(name) ?? control ?? box("further").firstElementChild;
  if (!(target instanceof HTMLElement)) return;
  target.closest("details")?.setAttribute("open", "");
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: control ? "center" : "start" });
}

/** @param {string} html */
function showAnswer(html) {
  const answer = new DOMParser().parseFromString(html, "text/html");
  const find = (/** @type {string} */ selector) => answer.querySelectorAll(selector);
  const names = [...find("header h1")].map(({ textContent }) => element("p", { className: "muted", textContent: `Input: ${textContent}` }));
  // An early verdict has given the grounds, which a checked one does not repeat.
  const grounds = box("verdict").querySelector(".verdict p:not(:last-child)");
  if (grounds) answer.querySelector("header .verdict p:only-child")?.before(grounds);
  box("verdict").replaceChildren(...find("header .verdict"), ...names, ...find("header .muted"));
  box("stages").replaceChildren(...find("body > nav"), ...find("main > *"));
  linkAdvice(box("verdict"));
  linkAdvice(box("stages"));
  startReport();
}

/**
 * @param {HTMLElement} list
 * @param {string} textContent
 */
function addNote(list, textContent) {
  linkAdvice(list.appendChild(element("pre", { className: "note", textContent })));
}

/**
 * @param {string} message
 * @param {[number, number] | null} span
 */
function showError(message, span) {
  box("error").textContent = message;
  linkAdvice(box("error"));
  if (!span) return;
  const field = part("text", HTMLTextAreaElement);
  const mark = element("mark", { textContent: field.value.slice(...span) });
  // The last line end keeps an empty last line as high as it is in the field.
  box("marks").replaceChildren(field.value.slice(0, span[0]), mark, `${field.value.slice(span[1])}\n`);
  field.setAttribute("aria-invalid", "true");
  if (document.activeElement !== field) field.scrollTop = mark.offsetTop - field.clientHeight / 2;
  box("marks").scrollTop = field.scrollTop;
}

/** @param {string} cause */
const crashed = (cause) =>
  `The browser ended the work, most likely for want of memory (${cause}). That says nothing about the answer. ` +
  "Lower the limits, or use the command.";

/** @param {News} news */
function show(news) {
  switch (news.kind) {
    case "taken":
      box("taken").textContent = `It was taken for ${news.text}.`;
      break;
    case "command":
      box("command").innerHTML = news.html;
      box("further").hidden = false;
      break;
    case "saves":
      box("saves").innerHTML = news.html;
      box("saving").hidden = false;
      break;
    case "note":
      addNote(box("notes"), news.text);
      break;
    case "answer":
      showAnswer(news.html);
      break;
    case "limit":
      part("further", HTMLDetailsElement).open = true;
      break;
    case "error":
      showError(news.text, news.span);
      break;
    case "crashed":
      // A panic has told its own message before.
      if (!box("error").textContent) showError(crashed(news.text), null);
      break;
  }
}

/**
 * @param {News} news
 * @param {() => void} confirm Saves the file although it is large.
 */
function showSaving(news, confirm) {
  const saved = box("saved");
  if (news.kind === "size") {
    const button = element("button", { type: "button", textContent: "Save it", onclick: confirm });
    saved.replaceChildren(element("p", { textContent: `This file has ${news.text}. ` }));
    saved.firstChild?.appendChild(button).focus();
  } else if (news.kind === "file") {
    const href = URL.createObjectURL(news.content);
    element("a", { href, download: news.text }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    saved.replaceChildren(element("p", { textContent: `Your browser has been given ${news.text}.` }));
  } else if (news.kind === "error" || news.kind === "crashed") {
    addNote(saved, news.kind === "error" ? news.text : crashed(news.text));
  }
}
