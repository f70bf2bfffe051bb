// Uses pipeline.html in a browser, from the disk, and compares what it shows and saves with the command.
// Usage: node page.mjs PIPELINE PAGE SCRATCH_FOLDER, from the root of the repository.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";

import { launch } from "./chromium.mjs";

const [binary, page, scratch] = process.argv.slice(2).map((path) => resolve(path));
const command = (...args) => spawnSync(binary, args, { maxBuffer: 1 << 30 });
const printed = (...args) => command(...args).stdout.toString();
const downloads = join(scratch, "downloads");
mkdirSync(downloads);
const tab = await launch(join(scratch, "page-profile"));
await tab.send("Page.setDownloadBehavior", { behavior: "allow", downloadPath: downloads });

const text = (selector) => tab.ask((selector) => document.querySelector(selector)?.textContent ?? null, selector);
const count = (selector) => tab.ask((selector) => document.querySelectorAll(selector).length, selector);
const press = (selector) => tab.ask((selector) => document.querySelector(selector).click(), selector);
const isIdle = () => document.querySelector("#page-stop").hidden;
const hasAnswered = () =>
  document.querySelector("#page-stop").hidden && document.querySelector("#page-verdict:not(:empty), #page-error:not(:empty)") !== null;
const fileOf = (path) => ({ name: basename(path), text: readFileSync(path, "utf8") });

// Every visit is checked for requests and for complaints when the next begins.
let seen = null;
function assertQuiet() {
  const isOwn = (url) => /^(blob|data):/.test(url) || url === seen.url.split("#")[0];
  assert.deepEqual([seen?.requests.filter((url) => !isOwn(url)) ?? [], seen?.complaints ?? []], [[], []]);
}

async function begin(fields, width = 1200) {
  assertQuiet();
  seen = await tab.open(page, width, fields ? `#${new URLSearchParams(fields)}` : "");
}

async function visit(fields, width) {
  await begin(fields, width);
  await tab.until(hasAnswered);
}

async function type(typed) {
  await tab.ask(() => document.querySelector("#page-text").select());
  await tab.send("Input.insertText", { text: typed });
}

async function downloaded() {
  const said = await tab.until(() => document.querySelector("#page-saved").textContent.match(/given (.*)\.$/)?.[1]);
  const path = join(downloads, said);
  await tab.until(isIdle);
  // The browser keeps the name with an empty file, and writes into another.
  const isWhole = () => readdirSync(downloads).join() === said && statSync(path).size > 0;
  for (let tries = 0; !isWhole() && tries < 3000; tries++) await sleep(20);
  const content = readFileSync(path);
  rmSync(path);
  return content;
}

async function saved(file) {
  // Chromium drops the downloads past ten in a second.
  await sleep(150);
  await press(`#page-saves [value="${file}"]`);
  await tab.until(isIdle);
  if (await count("#page-saved button")) await press("#page-saved button");
  return downloaded();
}

// Presses every button that `wanted` lets through. `input` is what the command takes.
async function assertSaves(input, wanted = () => true) {
  const files = await tab.ask(() => [...document.querySelectorAll("#page-saves button")].map(({ value }) => value));
  assert.ok(files.some(wanted));
  for (const file of files.filter(wanted)) {
    const [stage, format] = file.split(" ");
    const options = { report: ["report"], decision: ["decide", "--format", format] }[stage] ??
      (["shared", "expanded", "compact"].includes(stage) ? ["formula", "--form", stage, "--syntax", format] : [stage, "--format", format]);
    const { stdout, stderr } = command(...options, ...(["machine", "run"].includes(stage) ? input.slice(0, 1) : input));
    assert.ok(stdout.length > 0, `${file}: ${stderr}`);
    assert.ok((await saved(file)).equals(stdout), `${file} of ${input}`);
  }
}

async function assertVerdict(...input) {
  const { explanation, about } = JSON.parse(printed("verify", ...input, "--format", "json"));
  const shown = (await text("#page-verdict")).replaceAll("Fn", "F_n");
  assert.ok(shown.includes(explanation.at(-1)), `${shown} lacks ${explanation.at(-1)}`);
  for (const line of about) assert.ok(shown.includes(line), `${shown} lacks ${line}`);
}

const checks = {
  async "the file is small, and has no path of its builder"() {
    assert.ok(statSync(page).size <= 3_000_000);
    const program = gunzipSync(Buffer.from(readFileSync(page, "utf8").match(/octet-stream">([^<]*)/)[1], "base64"));
    for (const path of [`${process.cwd()}/`, `${homedir()}/.`, "registry/src"]) assert.ok(!program.includes(path), path);
  },

  async "it opens on the busy beaver, with the report and its controls"() {
    await visit(null);
    await assertVerdict("machines/bb2.ron");
    assert.match(await text("#page-verdict"), /^The machine halts after 6 steps/);
    assert.equal(await text("#page-taken"), "It was taken for a machine, in the format ron.");
    await tab.ask(() => Object.assign(document.getElementById("row"), { value: 3 }).dispatchEvent(new Event("change")));
    const { rows } = JSON.parse(printed("tiling", "machines/bb2.ron", "--format", "json"));
    const [, i, tile] = (await text("#cell-title")).match(/^Cell \((\d+), 3\) has tile (\d+)$/);
    assert.equal(rows[3][i], Number(tile));
    const address = await tab.ask(() => location.href);
    await press("nav a:last-of-type");
    assert.deepEqual(await tab.ask(() => [location.href, scrollY > 0]), [address, true]);
  },

  async "a large file shows its size first, and one that is too large is refused"() {
    await press('#page-saves [value="shared text"]');
    await tab.until(isIdle);
    const { stdout } = command("machines/bb2.ron");
    assert.ok((await text("#page-saved")).includes(`${stdout.length.toLocaleString("en")} bytes`));
    await press("#page-saved button");
    assert.ok((await downloaded()).equals(stdout));
    await press('#page-saves [value="expanded text"]');
    await tab.until(isIdle);
    assert.match(await text("#page-saved"), /Nothing was written[^]*--max-size/);
  },

  async "every stage is saved with the command's bytes"() {
    await visit(fileOf("machines/wang/checkerboard.ron"));
    await assertVerdict("machines/wang/checkerboard.ron");
    await assertSaves(["machines/wang/checkerboard.ron"]);
    await visit({ text: "1RB1LB_1LA1RZ", construction: "small" });
    await assertVerdict("1RB1LB_1LA1RZ", "--construction", "small");
    await assertSaves(["1RB1LB_1LA1RZ", "--construction", "small"], (file) => /^(machine|run|report)|(svg|tikz)$|compact tptp/.test(file));
  },

  async "a code gets its verdict, and its stages are saved"() {
    const whole = JSON.parse(printed("code", "machines/wang/lonely.ron", "--format", "json"));
    const without = (role) => {
      const path = join(scratch, `without-${role}.json`);
      const demands = whole.demands.filter(({ family, roles }) => family !== "D5" || roles[0] !== role);
      writeFileSync(path, JSON.stringify({ ...whole, demands }));
      return path;
    };
    for (const path of ["machines/toy-demand.json", without("source_v_0"), without("source_h_0")]) {
      await visit(fileOf(path));
      await assertVerdict(path);
      assert.equal(await text("#page-taken"), "It was taken for a code.");
      const isRealized = !(await text("#page-verdict")).includes("is in ML");
      await assertSaves([path], (file) => isRealized || !/^(realization|countermodel)/.test(file));
    }
  },

  async "every example is answered"() {
    await visit({ text: "p" });
    for (let number = await count("#page-examples option") - 2; number >= 0; number--) {
      await tab.ask((value) => Object.assign(document.querySelector("#page-examples"), { value }).dispatchEvent(new Event("change")), number);
      await tab.until(() => document.querySelector("#page-verdict strong, #page-error:not(:empty)") !== null);
      assert.equal(await text("#page-error"), "");
    }
  },

  async "a formula gets what decide gives"() {
    for (const formula of ["~p | ~~p", "(~p -> q | r) -> (~p -> q) | (~p -> r)"]) {
      await visit({ text: formula });
      const [heading, ...evidence] = printed("decide", formula).split("\n\n");
      assert.equal(await text("#page-verdict"), heading.replaceAll("\n", ""));
      assert.equal((await text(".evidence")).replaceAll("\n", ""), evidence.join("").replaceAll("\n", ""));
      const widths = await tab.ask(() => Promise.all([...document.images].map((image) => image.decode().then(() => image.naturalWidth > 0))));
      assert.deepEqual(widths, heading.includes("not in ML") ? [true] : []);
      await assertSaves([formula]);
    }
  },

  async "the text is taken for what it is, and that can be corrected"() {
    const index = printed("machine", "1RA1RA", "--format", "index").trim();
    for (const [typed, taken] of [["p | q | r | s", "a formula"], ["p -> (q", "a formula"], ["p or not p", "a formula"], ["A 0 -> 1 R", "a machine, tiles or a code"], [index, "a machine's index"]]) {
      await visit({ text: typed });
      assert.equal(await text("#page-taken"), `It was taken for ${taken}.`);
    }
    await assertVerdict("--index", index);
    await visit({ text: "1RB1LB_1LA1RZ", as: "formula" });
    assert.match(await text("#page-error"), /^error: /);
  },

  async "an error marks its place, and a warning stands beside the answer"() {
    await visit({ text: "p" });
    await type("# 𝛼 😀\np & & q");
    assert.equal(await text("#page-verdict"), "");
    await tab.until(hasAnswered);
    assert.match(await text("#page-error"), /^error: input.txt:2:5: /);
    assert.deepEqual(await tab.ask(() => [...document.querySelector("#page-marks").childNodes].map((it) => it.textContent)), ["# 𝛼 😀\np & ", "&", " q\n"]);
    await visit({ text: "1RB1LB" });
    const notes = await tab.ask(() => [...document.querySelectorAll("#page-notes .note")].map((it) => `${it.textContent}\n`).join(""));
    assert.match(notes, /^warning: /m);
    assert.equal(notes, command("run", "1RB1LB").stderr.toString());
    for (const bad of [{ "max-steps": "many" }, { construction: "huge" }]) {
      await visit({ text: "1RA1RA", ...bad });
      assert.match(await text("#page-error"), new RegExp(`invalid value .* for --${Object.keys(bad)}`));
    }
  },

  async "a chosen or dropped file is read in its own encoding"() {
    const path = join(scratch, "wide.ron");
    writeFileSync(path, `\ufeff${readFileSync("machines/cycler.ron", "utf8").replaceAll("\n", "\r\n")}`, "utf16le");
    await visit({ text: "p" });
    const { result } = await tab.send("Runtime.evaluate", { expression: "document.querySelector('#page-file')" });
    await tab.send("DOM.setFileInputFiles", { objectId: result.objectId, files: [path] });
    await tab.until(() => document.querySelector("#page-verdict").textContent.includes("wide.ron"));
    await assertVerdict(path);
    await tab.ask(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["p -> p"], "dropped.txt"));
      document.querySelector("#page-text").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await tab.until(() => document.querySelector("#page-verdict").textContent.includes("The formula is in ML"));
  },

  async "a limit gives what is known, its control, and the command"() {
    await visit({ ...fileOf("machines/bb5.ron"), "max-tape": "1e10", "max-height": "1e12", "max-memory": "9GiB", "max-time": "1e9" });
    await assertVerdict("machines/bb5.ron", "--max-cells", "50000");
    assert.match(await text("#page-further[open] pre"), /^pipeline verify bb5.ron --max-tape=1e10 /);
    await press('#page-verdict a[href="#--max-cells"]');
    assert.equal(await tab.ask(() => document.activeElement.name), "max-cells");
  },

  async "the work shows its progress and can be stopped, and no late answer appears"() {
    await begin(fileOf("machines/wang/kari.ron"));
    await tab.until(() => document.querySelector("#page-progress").textContent.includes("strips of thickness"));
    await tab.ask(() => document.querySelector("#page-stop").focus());
    await tab.press("Enter");
    await sleep(500);
    assert.deepEqual([await text("#page-progress"), await text("#page-verdict")], ["The work was stopped before it was done.", ""]);
    await tab.press("Enter");
    await tab.until(() => document.querySelector("#page-progress").textContent.includes("Working"));
    await type("1RB1LB_1LA1RZ");
    await tab.until(() => document.querySelector("#page-verdict").textContent.includes("checked yet"));
    await type("p -> p");
    await tab.until(hasAnswered);
    await sleep(3000);
    assert.match(await text("#page-verdict"), /^The formula is in ML/);
    assert.equal(await count("#page-stages section"), 0);
  },

  async "the address reproduces the answer"() {
    await visit({ text: "p" });
    await tab.ask(() => {
      document.querySelector("[name=construction]").value = "small";
      document.querySelector("[name=input]").value = "11";
    });
    await type("# a+b & c=d%20\n1RA1RA");
    await tab.until(hasAnswered);
    const [hash, verdict] = [await tab.ask(() => location.hash), await text("#page-verdict")];
    assert.match(verdict, /Word: 11.*Construction: small/);
    await visit(hash.slice(1));
    assert.equal(await text("#page-verdict"), verdict);
    assert.equal(await tab.ask(() => document.querySelector("#page-text").value), "# a+b & c=d%20\n1RA1RA");
  },

  async "hostile names stay text, also in a link"() {
    const attack = '"><img src=x onerror=alert(1)><b id="in">';
    const intruders = () => count("#in, img[src=x], #page-stages script:not([type])");
    for (const path of [".ci/browser/hostile.ron", ".ci/browser/hostile-tiles.json"]) {
      await visit({ ...fileOf(path), name: attack, [attack]: attack, "max-cells": "1" });
      assert.ok((await text("#page-verdict")).includes(attack));
      assert.ok((await text("#page-notes")).includes(JSON.stringify(attack)));
      assert.equal(await intruders(), 0);
    }
    await visit(fileOf(".ci/browser/hostile-tiles.json"));
    await assertSaves([".ci/browser/hostile-tiles.json"], (file) => file === "report html");
    for (const fields of [{ text: attack }, { text: "1RA1RA", start: attack }, { text: "1RA1RA", from: attack }, { text: `fof(c, conjecture, '${attack}').` }]) {
      await visit(fields);
      assert.ok((await text("main")).includes("<img src=x"));
      assert.equal(await intruders(), 0);
    }
  },

  async "it fits a phone, and every control has a label"() {
    for (const fields of [fileOf("machines/wang/checkerboard.ron"), { text: "(~p -> q | r) -> (~p -> q) | (~p -> r)" }]) {
      await visit(fields, 360);
      await tab.ask(() => document.querySelectorAll("details").forEach((it) => { it.open = true; }));
      assert.ok(await tab.ask(() => document.documentElement.scrollWidth <= innerWidth));
    }
    const { nodes } = await tab.send("Accessibility.getFullAXTree");
    const controls = nodes.filter(({ role, ignored }) => !ignored && ["button", "textbox", "combobox", "checkbox"].includes(role.value));
    assert.ok(controls.length > 20);
    assert.deepEqual(controls.filter(({ name }) => !name.value), []);
  },

  async "the policy forbids a request, in the page and in a worker"() {
    await visit({ text: "p" });
    assertQuiet();
    // Without the policy, this would be fetched.
    const attempt = 'fetch("data:,").then(() => "fetched", () => "refused")';
    assert.equal(await tab.ask(`() => ${attempt}`), "refused");
    const inWorker = (code) => new Promise((resolve) => {
      new Worker(URL.createObjectURL(new Blob([`${code}.then(postMessage)`]))).onmessage = ({ data }) => resolve(data);
    });
    assert.equal(await tab.ask(inWorker, attempt), "refused");
  },
};

try {
  for (const [name, check] of Object.entries(checks)) {
    await check();
    console.log(`ok  page: ${name}`);
  }
} finally {
  await tab.close();
}
