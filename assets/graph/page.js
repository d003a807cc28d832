/* global document, location, addEventListener */
// The page that `--graph html` makes. The build's text is only ever set as text, never parsed as markup.
const byId = (id) => document.getElementById(id);
const graph = JSON.parse(byId("data").textContent);
const { targets } = graph;
const indexes = new Map(targets.map(({ id }, index) => [id, index]));
const canvas = byId("canvas");
const state = { view: graph.main ? "main" : "all", selected: undefined, picture: undefined, scale: 1 };
/** Below this scale the names cannot be read, so a larger picture scrolls until "Fit" is pressed. */
const READABLE = 0.8;

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}
const html = (name, attributes, ...children) => fill(document.createElement(name), attributes, children);
const svg = (name, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
const link = (id) =>
  html("button", { "data-target": indexes.get(id), title: targets[indexes.get(id)].description ?? id }, id);

/** The target and all that running it leads to. */
function reach(index) {
  const seen = new Set([index]);
  for (const at of seen) for (const id of [...targets[at].depends, ...targets[at].calls]) seen.add(indexes.get(id));
  return seen;
}

/** From the right side of one box to the left of the other, through the layout's points. */
function curve({ from, to, points }, boxes) {
  const [a, b] = [boxes.get(from), boxes.get(to)];
  const isForward = a.x + a.width < b.x;
  const all = isForward ? [[a.x + a.width, a.y + a.height / 2], ...points, [b.x, b.y + b.height / 2]] : points;
  return all
    .map(([x, y], at) => {
      if (at === 0) return `M${x} ${y}`;
      const [lastX, lastY] = all[at - 1];
      const bend = Math.max(lastX, x - 50);
      return isForward ? `H${bend}C${(bend + x) / 2} ${lastY} ${(bend + x) / 2} ${y} ${x} ${y}` : `L${x} ${y}`;
    })
    .join("");
}

const classes = (flags) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");

function drawBox({ target: index, x, y, width, height, lines }, dim) {
  const { id, description } = targets[index];
  const flags = {
    box: true,
    described: description !== undefined,
    default: id === graph.default,
    selected: index === state.selected,
    dim,
  };
  return svg(
    "g",
    { class: classes(flags), "data-target": index, transform: `translate(${x} ${y})` },
    svg("title", {}, description === undefined ? id : `${id}: ${description}`),
    svg("rect", { width, height, rx: 5 }),
    ...lines.map((line, at) => svg("text", { x: 10, y: 18 + at * 15 }, line)),
  );
}

function zoom(scale) {
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = canvas;
  const ratio = scale / state.scale;
  state.scale = scale;
  fill(canvas.firstChild, { width: state.picture.width * scale, height: state.picture.height * scale }, []);
  canvas.scrollTo(
    (scrollLeft + clientWidth / 2) * ratio - clientWidth / 2,
    (scrollTop + clientHeight / 2) * ratio - clientHeight / 2,
  );
}

const fitting = () =>
  Math.min(1.1, (canvas.clientWidth - 4) / state.picture.width, (canvas.clientHeight - 4) / state.picture.height);

function draw() {
  const { view, selected } = state;
  const picture = view === "around" ? targets[selected].around : graph[view];
  const used = selected === undefined || view === "around" ? undefined : reach(selected);
  const boxes = new Map(picture.boxes.map((box) => [box.target, box]));
  const users = new Set(picture.arrows.filter(({ to }) => to === selected).map(({ from }) => from));
  const head = svg(
    "marker",
    {
      id: "head",
      viewBox: "0 0 8 8",
      refX: 8,
      refY: 4,
      markerWidth: 8,
      markerHeight: 8,
      markerUnits: "userSpaceOnUse",
      orient: "auto",
    },
    svg("path", { d: "M0 0L8 4L0 8z" }),
  );
  const arrows = picture.arrows.map((arrow) => {
    const near = used && (arrow.from === selected || arrow.to === selected);
    const flags = { arrow: true, [arrow.kind]: true, near, dim: used && !near && !used.has(arrow.from) };
    return svg("path", { class: classes(flags), d: curve(arrow, boxes), "marker-end": "url(#head)" });
  });
  const drawn = picture.boxes.map((box) => drawBox(box, used && !used.has(box.target) && !users.has(box.target)));
  const [isNew, left, top] = [picture !== state.picture, canvas.scrollLeft, canvas.scrollTop];
  state.picture = picture;
  canvas.replaceChildren(svg("svg", { viewBox: `0 0 ${picture.width} ${picture.height}` }, head, ...arrows, ...drawn));
  zoom(isNew ? Math.max(READABLE, fitting()) : state.scale);
  canvas.scrollTo(left, top);
  const focus = canvas.querySelector(".selected") ?? canvas.querySelector(".default");
  focus?.scrollIntoView(isNew ? { block: "center", inline: "center" } : { block: "nearest", inline: "nearest" });
  for (const name of ["main", "all", "around"]) byId(name).setAttribute("aria-pressed", name === view);
  byId("around").disabled = selected === undefined;
}

function showList() {
  const word = byId("search").value.trim().toLowerCase();
  const found = targets.filter(({ id, description = "", makes }) =>
    [id, description, ...makes].join("\n").toLowerCase().includes(word),
  );
  const groupOf = ({ id, description, external }) =>
    external
      ? "In other builds"
      : /(^|\.)-/.test(id)
        ? "Internal"
        : description === undefined
          ? "Without a description"
          : "With a description";
  const groups = ["With a description", "Without a description", "Internal", "In other builds"].flatMap((title) => {
    const ids = found
      .filter((target) => groupOf(target) === title)
      .map(({ id }) => id)
      .sort();
    return ids.length === 0 ? [] : [html("h3", {}, `${title} (${ids.length})`), ...ids.map(link)];
  });
  byId("list").replaceChildren(...(groups.length > 0 ? groups : [html("h3", {}, "Nothing matches")]));
  byId("list").querySelector(`[data-target="${state.selected}"]`)?.setAttribute("aria-pressed", true);
}

function showDetails(target) {
  const section = (title, items) => (items.length === 0 ? [] : [html("h3", {}, title), ...items]);
  const code = (text) => html("code", {}, text);
  const users = (kind) => targets.filter((other) => other[kind].includes(target.id)).map(({ id }) => link(id));
  const guards = ["if", "unless"]
    .filter((key) => target[key] !== undefined)
    .map((key) => html("p", {}, `Runs ${key} ${target[key]}`));
  const inherited = [...reach(indexes.get(target.id))]
    .flatMap((at) => targets[at].makes)
    .filter((path) => !target.makes.includes(path));
  byId("facts").replaceChildren(
    html("h2", {}, target.id),
    html(
      "p",
      { class: "place" },
      `${target.file}:${target.line}${target.id === graph.default ? ", the default target" : ""}`,
    ),
    html("p", {}, target.description ?? ""),
    ...guards,
    ...section("Makes", target.makes.map(code)),
    ...section("Deletes", target.deletes.map(code)),
    ...section("Depends on, in order", target.depends.map(link)),
    ...section("Calls", target.calls.map(link)),
    ...section("Needed by", users("depends")),
    ...section("Called by", users("calls")),
    ...section("Made by the targets that it uses", [...new Set(inherited)].sort().map(code)),
  );
  byId("source").replaceChildren(
    ...target.source.split("\n").map((line, at) => html("div", { "data-line": target.firstLine + at }, line)),
  );
  for (const id of ["facts", "source"]) byId(id).scrollTo(0, 0);
}

/** The address holds the selection, so that Back works and a target can be linked to. */
function follow() {
  state.selected = indexes.get(new URLSearchParams(location.hash.slice(1)).get("target"));
  const isDrawn = graph[state.view]?.boxes.some(({ target }) => target === state.selected);
  if (state.selected !== undefined && !isDrawn) state.view = "around";
  else if (state.view === "around") state.view = graph.main ? "main" : "all";
  byId("details").hidden = state.selected === undefined;
  if (state.selected !== undefined) showDetails(targets[state.selected]);
  showList();
  draw();
}

function select(index) {
  location.hash = index === undefined ? "" : new URLSearchParams({ target: targets[index].id }).toString();
}

addEventListener("hashchange", follow);
addEventListener("keydown", ({ key }) => key === "Escape" && select(undefined));
addEventListener("click", ({ target }) => {
  const index = target.closest("[data-target]")?.dataset.target;
  if (index !== undefined) select(Number(index));
});
canvas.addEventListener(
  "mousemove",
  ({ buttons, movementX, movementY }) => buttons === 1 && canvas.scrollBy(-movementX, -movementY),
);
byId("search").addEventListener("input", showList);
byId("search").addEventListener(
  "keydown",
  ({ key }) => key === "Enter" && byId("list").querySelector("button")?.click(),
);
for (const view of ["main", "all", "around"]) {
  byId(view).addEventListener("click", () => {
    state.view = view;
    draw();
  });
}
byId("in").addEventListener("click", () => zoom(state.scale * 1.25));
byId("out").addEventListener("click", () => zoom(state.scale / 1.25));
byId("fit").addEventListener("click", () => zoom(fitting()));
byId("main").hidden = !graph.main;
follow();
