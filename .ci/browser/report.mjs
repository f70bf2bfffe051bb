// Drives reports in a browser, and compares what they show with what the commands say.
// Usage: node report.mjs PIPELINE SCRATCH_FOLDER, from the root of the repository.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";

import { launch } from "./chromium.mjs";

const [binary, scratch] = process.argv.slice(2);
const pipeline = (...args) => execFileSync(binary, args, { encoding: "utf8", maxBuffer: 1 << 30 });
const json = (...args) => JSON.parse(pipeline(...args, "--format", "json"));
const tab = await launch(join(scratch, "profile"));

const text = (selector) => tab.ask((selector) => document.querySelector(selector).textContent, selector);
const isShown = (selector) =>
  tab.ask((selector) => document.querySelector(selector).getBoundingClientRect().width > 0, selector);

// Clicks at a fraction of an element's box, as it is laid out.
async function click(selector, [across, down] = [0.5, 0.5]) {
  const place = (selector, across, down) => {
    const element = document.querySelector(selector);
    element.scrollIntoView({ block: "center" });
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + across * width, top + down * height];
  };
  await tab.click(await tab.ask(place, selector, across, down));
}

// The first layer that shows fills the frame. A picture repeats column 0 if that is a wall.
const clickCell = ({ width, height }, [i, j], { repeated = 1 } = {}) =>
  click("#board .machine.fills", [(i + 0.5) / (width + repeated), 1 - (j + 0.5) / height]);

async function assertSelected(torus, [i, j]) {
  assert.equal(await text("#cell-title"), `Cell (${i}, ${j}) has tile ${torus.rows[j][i]}`);
}

async function assertSets(input, [i, j], ...options) {
  const rows = await tab.ask(() =>
    [...document.querySelectorAll("#cell-sets tr")].map(({ cells }) => ({
      state: cells[0].textContent,
      role: cells[1].textContent,
      blocklists: [...cells[2].children].map((list) => list.textContent),
      set: cells[3].querySelector("code").textContent,
    })));
  const own = ["c", "l_h", "b_h", "o_h", "l_v", "b_v", "o_v"].map((stem) => `${stem}_${i}_${j}`);
  assert.deepEqual(rows.map((row) => row.state), [`p_${i}`, `v_${j}`, ...own]);
  // The page has the paper's names, such as κ(Source^h_7) for kappa_source_h_7.
  const bare = (name) => name.replaceAll("κ", "kappa").replace(/[_()]/g, "").toLowerCase();
  for (const row of rows) {
    const [state] = json("realization", input, ...options, "--state", row.state).states;
    assert.equal(bare(row.role), bare(state.role));
    assert.deepEqual(row.blocklists.map(bare), state.blocklists.map(([chi, list]) => bare(`${chi}: {${list.join(", ")}}`)));
    assert.equal(row.set, state.set.map(([from, to]) => `[${from}, ${to})`).join("\n"));
  }
}

// Every page must fit its window, and make no request and no complaint.
async function visit(args, work) {
  const path = join(scratch, "report.html");
  pipeline("report", ...args, "-o", path);
  for (const width of [1280, 390]) {
    const seen = await tab.open(path, width);
    await work(width > 1000);
    assert.ok(await tab.ask(() => document.documentElement.scrollWidth <= innerWidth), "the page is too wide");
    assert.deepEqual(seen.complaints, []);
    assert.deepEqual(seen.requests, [seen.url]);
  }
  console.log(`ok  report ${args.join(" ")}`);
}

async function smallMachine() {
  const input = "machines/bb2.ron";
  const torus = json("tiling", input);
  await visit([input], async (isWide) => {
    // The machine's own first step follows the start row and two rows of padding.
    await assertSelected(torus, [9, 3]);
    await clickCell(torus, [4, 4]);
    await assertSelected(torus, [4, 4]);
    await clickCell(torus, [9, 3]);
    await assertSelected(torus, [9, 3]);
    assert.match(await text("#cell-rule"), /^In state A, reading 0: write 1, move right, and enter state B\./);
    const { west, south, north, east } = json("tiles", input).tiles[torus.rows[3][9]];
    const edges = await tab.ask(() => [...document.querySelectorAll("#cell-tile code")].map((e) => [e.style.gridArea, e.textContent]));
    assert.deepEqual(Object.fromEntries(edges), { west, south, north, east });
    if (isWide) await assertSets(input, [9, 3]);

    await tab.press("ArrowUp");
    await tab.press("ArrowRight");
    await assertSelected(torus, [10, 4]);
    await tab.press("ArrowLeft", { shift: true });
    await assertSelected(torus, [0, 4]);
    if (isWide) await assertSets(input, [0, 4]);
    await tab.press("ArrowLeft");
    await assertSelected(torus, [17, 4]);
    await clickCell(torus, [18, 0]);
    await assertSelected(torus, [0, 0]);

    const layers = async () => [await isShown("#board .machine"), await isShown("#board .background")];
    assert.deepEqual(await layers(), [true, false]);
    await click("#layer-background");
    assert.deepEqual(await layers(), [true, true]);
    await click("#layer-machine");
    assert.deepEqual(await layers(), [false, true]);

    // Without the mouse: on past the other layer, the zoom, the column and the row, to the picture.
    for (let presses = 0; presses < 5; presses++) await tab.press("Tab");
    await tab.press("ArrowDown");
    await assertSelected(torus, [0, 9]);
  });
}

async function smallConstruction() {
  const [input, ...options] = ["machines/bb2.ron", "--construction", "small"];
  const torus = json("tiling", input, ...options);
  await visit([input, ...options], async (isWide) => {
    await assertSelected(torus, [8, 3]);
    assert.match(await text("#cell-rule"), /^In state A, reading 0: write 1, .* It has no background tile\.$/);
    const { west, south, north, east } = json("tiles", input, ...options).meanings[torus.rows[3][8]];
    const edges = await tab.ask(() => [...document.querySelectorAll("#cell-tile code")].map((e) => e.textContent));
    assert.deepEqual(edges, [west, south, north, east]);
    if (isWide) await assertSets(input, [8, 3], ...options);

    await clickCell(torus, [16, 0], { repeated: 0 });
    await assertSelected(torus, [16, 0]);
    assert.match(await text("#cell-rule"), /erases any symbol/);
    await tab.press("ArrowRight");
    await tab.press("ArrowUp");
    await assertSelected(torus, [0, 1]);
    assert.match(await text("#cell-rule"), /Behind it is background tile/);
    assert.doesNotMatch(await text("main"), /\bwalls?\b|erase row/);
  });
}

async function largeMachine() {
  const input = "machines/bb4.ron";
  const torus = json("tiling", input);
  // The limit spares the long checks, which the page must then not claim.
  await visit([input, "--max-formula", "1kB"], async (isWide) => {
    assert.match(await text("#cell"), /These sets were not checked/);
    for (const cell of isWide ? [[0, 0], [110, 55], [219, 110]] : []) {
      await clickCell(torus, cell);
      await assertSelected(torus, cell);
    }
    if (isWide) await assertSets(input, [219, 110]);

    // Zoomed, the selected cell is in the middle, and a click beside it picks its neighbour.
    await tab.ask(() => {
      for (const [id, value] of [["column", 100], ["row", 50]]) {
        Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event("change"));
      }
    });
    await click("#zoom");
    const width = await tab.ask(() => document.querySelector("#board").offsetWidth);
    await click("#board", [0.5 + 20 / width, 0.5]);
    await assertSelected(torus, [101, 50]);
  });
}

async function croppedTorus() {
  const word = ["machines/increment.ron", "--input", "10".repeat(60)];
  const torus = json("tiling", ...word);
  await visit([...word, "--max-cells", "1e6", "--max-formula", "1kB"], async () => {
    const [left, right] = (await text("#torus figcaption")).match(/Cropped to columns (\d+) to (\d+)/).slice(1).map(Number);
    assert.ok(left > 0 && right - left === 449);
    // The selection stops at the edge of the picture, which is not an edge of the torus.
    await click("#board .machine.fills", [0.01, 0.5]);
    await tab.press("ArrowLeft", { shift: true });
    await assertSelected(torus, [left, await tab.ask(() => document.getElementById("row").valueAsNumber)]);
  });
}

async function hostileNames() {
  const input = ".ci/browser/hostile.ron";
  const torus = json("tiling", input);
  const assertOwnElements = async () =>
    assert.deepEqual(await tab.ask(() => [document.scripts.length, document.images.length]), [2, 0]);
  await visit([input, "--max-formula", "1kB"], async () => {
    assert.ok((await text("h1")).startsWith('</script><img src=x onerror=alert(1)> *) % \\ " \\u{1b}[31m\\n'));
    await clickCell(torus, [torus.width / 2, 4]);
    assert.ok((await text("#cell-rule")).startsWith('In state </script>, reading \\: write ", move right, and enter state *).'));
    await assertOwnElements();
  });
  await visit([".ci/browser/hostile-tiles.json"], async () => {
    assert.ok((await text("#cell-tile")).includes("</script>"));
    await assertOwnElements();
  });
}

async function otherInputs() {
  // On a 1 × 1 torus a coordinate is its own predecessor.
  await visit(["machines/wang/one.ron"], () => assertSets("machines/wang/one.ron", [0, 0]));
  await visit(["machines/cycler.ron"], async () => assert.match(await text("#checks .verdict"), /α is in ML/));
}

try {
  for (const test of [smallMachine, smallConstruction, largeMachine, croppedTorus, hostileNames, otherInputs]) await test();
} finally {
  await tab.close();
}
