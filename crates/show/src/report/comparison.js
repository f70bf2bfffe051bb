// Draws the Expected set of a cell over the Candidate sets of its neighbour and of two other cells.
// What it draws and says is worked out in comparison.rs, which describes the data.
// Returns the function that shows a cell, given by its offset in the picture of the torus.
"use strict";
function comparisonPanel(data) {
  const byId = (id) => document.getElementById(id);
  const [INK, MUTED, POINT, WHOLE, LACKING] = ["#1a1a1a", "#595959", "#7dbbe8", "#009e73", "#b3400b"];
  const [WIDTH, HEIGHT, LEFT, BOX] = [350, 262, 104, 31];
  // `tried` is the tile that the reader has put into the neighbour, if any.
  let [offset, tried] = [null, null];

  function shape(tag, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  // A line with the scripts of "Expected^h_7" raised and lowered.
  function label(x, y, name, looks = {}) {
    let level = 0;
    const pieces = name.split(/([_^][a-z0-9]+)/).filter(Boolean).map((piece) => {
      const drop = { _: 3, "^": -5 }[piece[0]] ?? 0;
      const dy = drop - level;
      level = drop;
      return drop ? shape("tspan", { dy, "font-size": 10 }, piece.slice(1)) : shape("tspan", { dy }, piece);
    });
    return shape("text", { x, y, ...looks }, ...pieces);
  }

  function box(x, y, marker, isLacking, fill) {
    const [width, height] = [BOX - 3, 26];
    const outline = { x, y, width, height, rx: 3, "data-marker": marker };
    if (!isLacking) return [shape("rect", { ...outline, fill, stroke: MUTED })];
    return [
      shape("rect", { ...outline, class: "lacking", fill: "#fff", stroke: LACKING, "stroke-dasharray": "3 2" }),
      shape("path", { d: `M${x + 9},${y + 8}l10,10m0,-10l-10,10`, stroke: LACKING, "stroke-width": 2 }),
    ];
  }

  const panel = () => data.panels[Number(byId("above").checked)];
  const moved = (by) => offset.map((k, index) => k + by[index]);
  const cellAt = (at) => at.map((k, index) => (k + data.origin[index]) % data.period[index]);
  const tileAt = ([i, j]) => data.rows[j][i];
  const ownNeighbour = () => tileAt(moved(panel().pictures[0].offset));
  const neighbour = () => tried ?? ownNeighbour();
  // The tile of the selected cell, when its neighbour has the tile u.
  const tileBefore = (u) => (panel().is_own_neighbour ? u : tileAt(offset));

  // H and V, as the tiles that may follow each tile.
  const relations = new Map(data.panels.map((one) => [one, new Map(one.relation.flatMap(([members, successors]) => {
    const allowed = new Set(successors);
    return members.map((t) => [t, allowed]);
  }))]));
  const relation = () => relations.get(panel());
  const byTiles = (t, u) => (relation().get(t).has(u) ? "allowed" : "forbidden");

  // What fills the holes in the words of the picture with this number.
  function holes(number) {
    const at = moved(panel().pictures[number].offset);
    const [[i, j], [k, l]] = [offset, at].map(cellAt);
    return { i, j, k, l, t: tileBefore(neighbour()), u: number === 0 ? neighbour() : tileAt(at) };
  }
  const filled = (template, values) => template.replace(/\$([a-z])/g, (_, hole) => values[hole]);

  function picture(shown, number) {
    const values = holes(number);
    const [title, demand, ...states] = [shown.title, shown.demand, ...shown.states].map((words) => filled(words, values));
    const need = shown.need[byTiles(values.t, values.u)];
    const blocks = panel().blocks.map(({ name, index, lines }) => {
      const { markers, lacking } = lines[offset[index]];
      return { name, markers: [...markers, "…"], lacking: lacking[number] };
    });
    const lefts = [LEFT, LEFT + blocks[0].markers.length * BOX + 14];
    const middle = { "text-anchor": "middle" };
    const headings = blocks.flatMap(({ name, markers }, block) => [
      label(lefts[block] + (markers.length * BOX) / 2, 48, name, middle),
      ...markers.map((marker, place) => label(lefts[block] + place * BOX + 14, 69, marker, { ...middle, fill: MUTED })),
    ]);
    const rows = ["Expected", "Candidate", "their union"].map((heading, row) => {
      const y = [78, 111, 151][row];
      const boxes = blocks.flatMap(({ markers, lacking }, block) => markers.flatMap((marker, place) =>
        box(lefts[block] + place * BOX, y, `${block} ${marker}`, lacking[row].includes(place),
          row === 2 && block === shown.whole ? WHOLE : POINT)));
      const name = states[row] && shape("text", { x: 10, y: y + 25, class: "state", "font-family": "monospace", "font-size": 12, fill: MUTED }, states[row]);
      return shape("g", {}, shape("text", { x: 10, y: y + (name ? 11 : 18) }, heading), name ?? "", ...boxes);
    });
    return shape("svg", { role: "img", width: WIDTH, height: HEIGHT, viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "font-family": "sans-serif", "font-size": 13, fill: INK },
      shape("title", {}, `${title}. ${shown.found} ${demand} ${need.words}`),
      shape("rect", { width: WIDTH, height: HEIGHT, fill: "#fff" }),
      shape("text", { x: 10, y: 22, "font-weight": "bold" }, title),
      ...headings,
      shape("path", { d: `M10,144.5H${WIDTH - 10}`, stroke: MUTED }),
      ...rows,
      label(10, 204, shown.found, { class: "found" }),
      label(10, 228, demand, { class: "demand" }),
      label(10, 249, need.words, { class: "needed", ...(need.is_unmet && { fill: LACKING, "font-weight": "bold" }) }));
  }

  // The next tile that does not fit, going round.
  function nextMisfit() {
    const count = relation().size;
    const later = Array.from({ length: count }, (_, k) => (neighbour() + 1 + k) % count);
    return later.find((u) => byTiles(tileBefore(u), u) === "forbidden");
  }

  function draw() {
    const { pictures, conclusion, advice } = panel();
    const values = holes(0);
    const pair = byTiles(values.t, values.u);
    byId("comparisons").replaceChildren(...pictures.map(picture));
    byId("conclusion").textContent = filled(conclusion[pair] + (tried === null ? "" : advice), values);
    byId("conclusion").parentNode.classList.toggle("unmet", pictures[0].need[pair].is_unmet);
    byId("neighbour").value = neighbour();
    byId("misfit").disabled = nextMisfit() === undefined;
    byId("restore").disabled = tried === null;
  }

  function put(tile) {
    tried = tile === ownNeighbour() ? null : tile;
    draw();
  }

  for (const id of ["right", "above"]) byId(id).addEventListener("change", () => put(null));
  byId("restore").addEventListener("click", () => put(null));
  byId("misfit").addEventListener("click", () => put(nextMisfit()));
  byId("neighbour").addEventListener("change", ({ target: { valueAsNumber: u } }) => {
    put(relation().has(u) ? u : tried);
  });
  return (at) => {
    offset = at;
    put(null);
  };
}
