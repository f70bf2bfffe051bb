// Drives reports in a browser, and compares what they show with what the commands say.
// Usage: node report.mjs PIPELINE SCRATCH_FOLDER, from the root of the repository.
// With REDRAW=1 in the environment, it writes the manual's picture anew rather than compare it.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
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

// The page has the paper's names, such as κ(Source^h_7) for kappa_source_h_7.
const bare = (name) => name.replaceAll("κ", "kappa").replace(/[_()]/g, "").toLowerCase();

const type = (id, value) => tab.ask((id, value) => {
  Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event("change"));
}, id, value);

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
  for (const row of rows) {
    const [state] = json("realization", input, ...options, "--state", row.state).states;
    assert.equal(bare(row.role), bare(state.role));
    assert.deepEqual(row.blocklists.map(bare), state.blocklists.map(([chi, list]) => bare(`${chi}: {${list.join(", ")}}`)));
    assert.equal(row.set, state.set.map(([from, to]) => `[${from}, ${to})`).join("\n"));
  }
}

// The pictures against one edge of `realization --cell`, which searches the sets for its responses.
async function assertComparisons(side, ...args) {
  const ran = spawnSync(binary, ["realization", ...args, "--format", "json"], { encoding: "utf8" });
  const { edges, states } = JSON.parse(ran.stdout);
  const { neighbour, others } = edges.find((edge) => edge.side === side);
  const entry = (name) => states.find(({ state }) => state === name);
  const crosses = (lists) => lists.slice(0, 2).flatMap(([, list], block) => list.map((marker) => `${block} ${marker}`));
  // The page shows no seeds.
  const cells = [neighbour, ...others].filter(({ states: [, b] }) => !b.includes("bar"));
  const expected = cells.map(({ states: pair, demanded, lacking, response }) => ({
    rows: [...pair.map((name) => [name, ...crosses(entry(name).blocklists)]), ["union", ...crosses(lacking)]],
    response: bare(response ?? "none"),
    demand: bare(`{${pair.map((name) => entry(name).role).join(", ")}}`),
    needed: demanded ? `is a demand, and it is ${response ? "met" : "not met"}.` : "is no demand, so none is needed.",
  }));
  const shown = await tab.ask(() => [...document.querySelectorAll("#comparisons svg")].map((picture) => ({
    rows: [...picture.querySelectorAll("g")].map((row) =>
      [row.querySelector(".state")?.textContent ?? "union", ...[...row.querySelectorAll(".lacking")].map((box) => box.dataset.marker)]),
    response: picture.querySelector(".found").textContent.match(/the response (\w+)/)?.[1] ?? "none",
    demand: picture.querySelector(".demand").textContent.toLowerCase(),
    needed: picture.querySelector(".needed").textContent,
  })));
  assert.deepEqual(shown, expected);
  assert.equal(/demands one/.test(await text("#conclusion")), neighbour.demanded);
  return neighbour.demanded;
}

// Tries a misfit on each side of the selected cell, and puts the right tile back.
async function assertMisfits({ width, height }, [i, j], ...args) {
  for (const [radio, side, back, next] of [
    ["#above", "north", "south", [i, (j + 1) % height]],
    ["#right", "east", "west", [(i + 1) % width, j]],
  ]) {
    await click(radio);
    await click("#misfit");
    const tile = await tab.ask(() => document.getElementById("neighbour").value);
    assert.ok(await assertComparisons(back, ...args, "--cell", `${next}`, "--tile", tile, "--max-formula", "0"));
    assert.ok((await text("#conclusion")).endsWith(`--cell ${next} --tile ${tile}.`));
    await click("#restore");
    assert.ok(!(await assertComparisons(side, ...args, "--cell", `${i},${j}`)));
  }
}

// Runs in the page.
function isLegible() {
  const [board, ring] = ["#board", "#board .grid > rect"].map((part) => document.querySelector(part).getBoundingClientRect());
  const scale = document.querySelector("#board .grid").getScreenCTM().a;
  return scale >= 0.75 && board.left <= ring.left && ring.right <= board.right;
}

// Every page must fit its window, and make no request and no complaint.
async function visit(args, work) {
  const path = join(scratch, "report.html");
  pipeline("report", ...args, "-o", path);
  for (const width of [1280, 390]) {
    const seen = await tab.open(path, width);
    // A torus that starts zoomed shows the selected cell, with labels that can be read.
    if (await tab.ask(() => document.getElementById("zoom")?.checked)) {
      assert.ok(width < 1000 && (await tab.ask(isLegible)), "the zoomed torus cannot be read");
      await click("#zoom");
    } else if (args[0] === "machines/bb2.ron") {
      assert.ok(await tab.ask(isLegible), "the torus cannot be read");
    }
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
    await assertMisfits(torus, [9, 3], input);
    await clickCell(torus, [9, 3]);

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
    if (isWide) await assertMisfits(torus, [8, 3], input, ...options);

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
    // Here the cells further away lie across both edges of the torus.
    if (isWide) await assertComparisons("east", input, "--cell", "219,110");

    // Zoomed, the selected cell is in the middle, and a click beside it picks its neighbour.
    await type("column", 100);
    await type("row", 50);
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
    // The neighbours of the last column are not drawn, and yet they are compared.
    await type("column", right);
    const row = await tab.ask(() => document.getElementById("row").valueAsNumber);
    for (const [k, [i, j]] of [[right + 1, row], [right + 2, row], [right + 1, row + 1]].entries()) {
      const response = ["no response", "the response rh", "the response sv"][k];
      const title = await text(`#comparisons svg:nth-child(${k + 1})`);
      assert.ok(title.includes(`cell (${i}, ${j}), tile ${torus.rows[j][i]}.`) && title.includes(response), title);
    }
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
  await visit(["machines/wang/one.ron"], async () => {
    await assertSets("machines/wang/one.ron", [0, 0]);
    await assertComparisons("east", "machines/wang/one.ron", "--cell", "0,0");
    assert.ok(await tab.ask(() => document.getElementById("misfit").disabled), "every tile fits");
  });
  // With one column, a tile that is tried stands beside itself.
  const column = join(scratch, "column.json");
  writeFileSync(column, JSON.stringify({ tiles: 3, horizontal: [[0, 0], [1, 1], [0, 2]], vertical: [[0, 1], [1, 0]] }));
  await visit([column], () => assertMisfits({ width: 1, height: 2 }, [0, 0], column));
  await visit(["machines/cycler.ron"], async () => assert.match(await text("#checks .verdict"), /α is in ML/));
}

async function manualsPicture() {
  const [input, file] = ["machines/wang/stripes.ron", "docs/sets.svg"];
  await visit([input], async () => {
    // A number that is no tile changes nothing.
    for (const [typed, tile] of [[1, 1], [3, 1], ["", 1], [2, 2]]) {
      await type("neighbour", typed);
      await assertComparisons("west", input, "--cell", "1,0", "--tile", `${tile}`);
    }
    const picture = await tab.ask(() => {
      const parts = [...document.querySelectorAll("#comparisons svg")];
      const [width, height] = ["width", "height"].map((side) => Number(parts[0].getAttribute(side)));
      const placed = parts.map((part, k) => `<g transform="translate(${k * width})">${part.outerHTML}</g>\n`);
      return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${parts.length * width} ${height}" width="${parts.length * width}">\n${placed.join("")}</svg>\n`;
    });
    if (process.env.REDRAW) writeFileSync(file, picture);
    assert.ok(readFileSync(file, "utf8") === picture, `${file} is out of date: run this again with REDRAW=1`);
  });
}

try {
  for (const test of [smallMachine, smallConstruction, largeMachine, croppedTorus, hostileNames, otherInputs, manualsPicture]) await test();
} finally {
  await tab.close();
}
