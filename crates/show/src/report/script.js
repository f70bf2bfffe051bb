// Selects a cell of the torus and toggles its layers. The data is described in cells.rs.
// Names reach the page only as text nodes.
(() => {
  const byId = (id) => document.getElementById(id);
  if (!byId("cells")) return;
  const data = JSON.parse(byId("cells").textContent);
  const board = byId("board");
  const grid = board.querySelector(".grid");
  const fields = [byId("column"), byId("row")];
  // The last column of the picture may be column 0 again.
  const { drawn } = data;
  const size = drawn.map((count, axis) => Math.min(count, data.period[axis]));
  let selected = data.first;

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  // "Source^h_7", with its scripts raised and lowered.
  const scripted = (name) =>
    name.split(/([_^][a-z0-9]+)/).map((piece, place) =>
      place % 2 ? element(piece[0] === "_" ? "sub" : "sup", piece.slice(1)) : piece);

  const compare = data.panels && comparisonPanel(data);

  // Whole blocks less their blocklists, as the fewest half-open ranges.
  function ranges(blocks) {
    const found = [];
    for (const { start, list } of [...blocks].sort((a, b) => a.start - b.start)) {
      let from = start;
      for (const to of [...list.map(([, place]) => start + place), start + data.markers]) {
        if (found.length && found.at(-1)[1] === from) found.at(-1)[1] = to;
        else if (from < to) found.push([from, to]);
        from = to + 1;
      }
    }
    return found;
  }

  function stateRow(shape, number) {
    const blocks = shape.blocks.map(([name, start, axis], place) =>
      ({ name, start, list: data.blocklists[axis][selected[axis] - data.origin[axis]][number][place] }));
    const lists = blocks.map(({ name, list }) =>
      element("span", ...scripted(`${name}: {${list.map(([marker]) => marker).join(", ")}}`)));
    const set = ranges(blocks);
    const points = set.reduce((sum, [from, to]) => sum + to - from, 0);
    const cells = [
      [element("code", [shape.stem, ...shape.indices.map((axis) => selected[axis])].join("_"))],
      scripted(shape.role),
      lists,
      [element("details",
        element("summary", `${points.toLocaleString("en")} points`),
        element("code", set.map(([from, to]) => `[${from}, ${to})`).join("\n")))],
    ];
    return element("tr", ...cells.map((children) => element("td", ...children)));
  }

  // A dark ring inside a light one shows on any colour, and on the smallest cells.
  const ringSide = Math.max(16, data.side + 4);
  const rings = [["#fff", 6], ["#1a1a1a", 2.5]].map(([stroke, width]) => {
    const ring = document.createElementNS(grid.namespaceURI, "rect");
    const looks = { fill: "none", stroke, "stroke-width": width, width: ringSide, height: ringSide, rx: 4 };
    for (const [name, value] of Object.entries(looks)) ring.setAttribute(name, value);
    return grid.appendChild(ring);
  });

  // Any whole numbers will do: they wrap round as the torus does, but stop at a cropped edge.
  function select(cell) {
    const offset = cell.map((k, axis) => {
      const [place, count] = [k - data.origin[axis], size[axis]];
      return count === data.period[axis] ? ((place % count) + count) % count : Math.max(0, Math.min(place, count - 1));
    });
    selected = offset.map((k, axis) => k + data.origin[axis]);
    for (const ring of rings) {
      ring.setAttribute("x", (offset[0] + 0.5) * data.side - ringSide / 2);
      ring.setAttribute("y", (drawn[1] - offset[1] - 0.5) * data.side - ringSide / 2);
    }
    fields.forEach((field, axis) => { field.value = selected[axis]; });
    const number = data.rows[offset[1]][offset[0]];
    const tile = data.tiles[number];
    byId("cell-title").textContent = `Cell (${selected.join(", ")}) has tile ${number}`;
    byId("cell-meaning").textContent = tile.meaning;
    byId("cell-rule").textContent = tile.rule;
    const edges = (tile.edges ?? []).map((colour, place) => {
      const edge = element("code", colour);
      edge.title = edge.style.gridArea = ["west", "south", "north", "east"][place];
      return edge;
    });
    byId("cell-tile").replaceChildren(...edges, ...(tile.edges ? [element("b", number)] : []));
    byId("cell-sets")?.replaceChildren(...tile.states.map(stateRow));
    compare?.(offset);
  }

  // Scrolls a zoomed picture, and not the page, to the selected cell.
  function follow() {
    const [ring, frame] = [rings[0], board].map((part) => part.getBoundingClientRect());
    board.scrollBy(ring.x - frame.x - (frame.width - ring.width) / 2, ring.y - frame.y - (frame.height - ring.height) / 2);
  }

  board.addEventListener("click", (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(grid.getScreenCTM().inverse());
    const offset = [Math.floor(at.x / data.side), drawn[1] - 1 - Math.floor(at.y / data.side)];
    if (offset.every((k, axis) => 0 <= k && k < drawn[axis])) {
      select(offset.map((k, axis) => k + data.origin[axis]));
    }
  });
  board.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    select(selected.map((k, axis) => k + move[axis] * (event.shiftKey ? 10 : 1)));
    follow();
  });
  for (const field of fields) {
    field.addEventListener("change", () => {
      select(fields.map(({ valueAsNumber: k }, axis) => (Number.isSafeInteger(k) ? k : selected[axis])));
      follow();
    });
  }
  // Zoomed, a cell is large enough for a finger. On a phone the labels are too small otherwise, so
  // there the picture starts zoomed, and no more than they need.
  const natural = board.querySelector("svg").viewBox.baseVal.width;
  const isShrunk = innerWidth < 0.65 * natural;
  board.style.setProperty("--zoomed", `${natural * Math.max(isShrunk ? 0.8 : 1.5, 20 / data.side)}px`);
  function showZoom() {
    board.classList.toggle("zoomed", byId("zoom").checked);
    follow();
  }
  byId("zoom").addEventListener("change", showZoom);
  byId("zoom").checked = isShrunk && data.side >= 12;
  select(selected);
  showZoom();

  const layers = ["machine", "background"].filter((layer) => byId(`layer-${layer}`));
  function showLayers() {
    const shown = layers.filter((layer) => byId(`layer-${layer}`).checked);
    for (const layer of layers) {
      for (const part of byId("torus").querySelectorAll(`.${layer}`)) {
        part.classList.toggle("off", !shown.includes(layer));
        part.classList.toggle("alone", shown.length === 1);
      }
    }
  }
  for (const layer of layers) byId(`layer-${layer}`).addEventListener("change", showLayers);
  showLayers();
})();
