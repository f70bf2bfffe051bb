// The form: it is kept in the address, and each change of it is a new question.

// The milliseconds without a key after which a text is answered.
const PAUSE = 350;
// A larger text would freeze its field, and a longer address is cut by some programs.
const MAX_FILE = 2_000_000;
const MAX_ADDRESS = 60_000;

const form = part("form", HTMLFormElement);
const [field, fileName] = [part("text", HTMLTextAreaElement), part("name", HTMLInputElement)];
const [chosen, examples] = [part("file", HTMLInputElement), part("examples", HTMLSelectElement)];
const [answering, saving] = [new Runner(), new Runner()];
let pending = 0;

/** @returns {Record<string, string>} The fields that are not empty. */
const question = () =>
  Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]).filter(([, value]) => value));

/** @param {string} progress */
function showWork(progress) {
  const isBusy = answering.isBusy || saving.isBusy;
  box("progress").textContent = isBusy ? `Working: ${progress}` : "";
  box("stop").textContent = "Stop";
  box("stop").hidden = !isBusy;
}

/**
 * @param {Runner} runner
 * @param {Job} job
 * @param {(news: News) => void} listen
 */
function work(runner, job, listen) {
  runner.run(job, (news) => {
    listen(news);
    if (news.kind === "progress") showWork(news.text);
    else if (!runner.isBusy) showWork("");
  });
  showWork(job.call === "save" ? "writing the file" : "reading");
}

function stopWork() {
  clearTimeout(pending);
  answering.stop();
  saving.stop();
  showWork("");
}

function forgetAnswer() {
  stopWork();
  clearAnswer();
}

/** @param {string[]} notes What there was to say of a file or a link. */
function ask(notes = []) {
  forgetAnswer();
  for (const note of notes) addNote(box("notes"), note);
  const fields = question();
  const options = Object.keys(fields).filter((name) => !["text", "name", "as"].includes(name));
  box("given").textContent = options.map((name) => `--${name}`).join(" ");
  const address = `#${new URLSearchParams({ text: "", ...fields })}`;
  if (address.length > MAX_ADDRESS) addNote(box("notes"), "note: this input is too long for a link, so the address does not keep it");
  history.replaceState(null, "", address.length > MAX_ADDRESS ? "#text=" : address);
  if (field.value.trim()) work(answering, { call: "answer", question: JSON.stringify(fields) }, show);
}

/**
 * Puts these values into the form, and empties the rest.
 * @param {Iterable<[string, string]>} values
 * @param {string[]} notes
 */
function fill(values, notes = []) {
  form.reset();
  fileName.value = "";
  for (const [name, value] of values) {
    const control = form.querySelector(`[name="${CSS.escape(name)}"]`);
    if (control instanceof HTMLSelectElement) {
      // A choice that we do not offer is kept, so that it is refused and not ignored.
      const option = [...control.options].find((it) => it.value === value || it.text === value);
      (option ?? control.appendChild(new Option(value, value))).selected = true;
    } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
      control.checked = true;
    } else if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
      control.value = value;
    } else {
      notes.push(`warning: the link has ${JSON.stringify(name)}, which is no option of this page, and is ignored`);
    }
  }
  field.scrollTop = 0;
  ask(notes);
}

/** @param {File} file */
async function openFile(file) {
  if (file.size > MAX_FILE) {
    addNote(box("notes"), `warning: ${file.name} was not opened, since this page takes at most ${MAX_FILE / 1e6} MB. Give it to the command.`);
    return;
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  /** @type {string[]} */
  const notes = [];
  forgetAnswer();
  work(answering, { call: "decode", name: file.name, bytes }, (news) => {
    if (news.kind === "note") notes.push(news.text);
    else if (news.kind === "text") fill([["text", news.text], ["name", file.name]], notes);
    else show(news);
  });
}

/**
 * @param {string} file A stage and a format.
 * @param {boolean} isConfirmed
 */
function save(file, isConfirmed) {
  box("saved").replaceChildren();
  const job = { question: JSON.stringify(question()), file, isConfirmed };
  work(saving, { call: "save", ...job }, (news) => showSaving(news, () => save(file, true)));
}

/** @param {Example[]} offered */
function start(offered) {
  /** @param {number} number */
  function showExample(number) {
    fill([["text", offered[number].text], ["name", offered[number].name]]);
    examples.value = String(number);
  }
  const followLink = () => (location.hash.includes("=") ? fill(new URLSearchParams(location.hash.slice(1))) : showExample(0));
  examples.append(...offered.map(({ title }, number) => new Option(title, String(number))));
  examples.addEventListener("change", () => {
    if (examples.value) showExample(Number(examples.value));
  });
  addEventListener("hashchange", followLink);
  // The reader may have begun to type already.
  if (field.value) ask();
  else followLink();
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target === examples || target === chosen) return;
  // An edited text is no longer its file.
  if (target === field) fileName.value = examples.value = "";
  forgetAnswer();
  pending = setTimeout(ask, PAUSE);
});
field.addEventListener("scroll", () => { box("marks").scrollTop = field.scrollTop; });

box("choose").addEventListener("click", () => chosen.click());
chosen.addEventListener("change", () => {
  if (chosen.files?.length) openFile(chosen.files[0]);
  chosen.value = "";
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});

box("stop").addEventListener("click", () => {
  const [wasAnswering, wasSaving] = [answering.isBusy, saving.isBusy];
  if (!wasAnswering && !wasSaving) return ask();
  stopWork();
  if (!wasAnswering) return;
  box("progress").textContent = "The work was stopped before it was done.";
  Object.assign(box("stop"), { textContent: "Start again", hidden: false }).focus();
});
box("saves").addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) save(target.value, false);
});
addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  goTo(link.getAttribute("href")?.slice(1) ?? "");
});

new Runner().run({ call: "form" }, (news) => {
  if (news.kind === "form") {
    box("controls").innerHTML = news.html;
    start(news.examples);
  } else if (news.kind === "crashed") {
    showError(`This browser cannot run the page (${news.text}).`, null);
  }
});
