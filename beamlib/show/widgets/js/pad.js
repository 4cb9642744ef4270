// The sketch pad: a beam, axes for V and M, and a row of boxes for each segment of each.
import { answerBox, verdictLine } from "./answer.js";
import { button, element, widget } from "./base.js";
import { figures, graph } from "./graph.js";
import { lookUpMark, readings } from "./reading.js";

const ICONS = { straight: "M2 12L22 4", hump: "M2 14Q12 -8 22 14", dip: "M2 2Q12 24 22 2" };
const MOST_PEAKS = 2; // in one segment, where V is a parabola at most
const RULES = "Sagging M is positive. Within 1% is right. The up and down arrow keys nudge a value.";

// A number, or a fraction such as 32/3, in the unit of its axis.
function numberIn(text, factors) {
  const [, top, bottom, unit] = /^([-−+]?\d+)\/(\d+)(.*)$/.exec(text) ?? [];
  const value = top ? readings(top + unit, factors)[0] / bottom : readings(text, factors)[0];
  return Number.isFinite(value) ? value : undefined;
}

function tally(marks, hasChanged, offline) {
  const count = (status) => Object.values(marks).filter((mark) => mark.status === status).length;
  const drawn = new Set(Object.keys(marks).map((name) => name[0]));
  const [mistakes, carried] = [count("mistake"), count("carried")];
  if (hasChanged) return "Press Check again when you are ready.";
  if (!drawn.size) return "Nothing is drawn yet. Start with V at the left end.";
  if (mistakes + carried) {
    const following = offline
      ? "What is marked → may only follow from that. The notebook can tell, and marks M against your own V."
      : "What is marked → only follows from that.";
    return `${mistakes > 1 ? `${mistakes} things` : "One thing"} to put right. ${carried ? following : ""}`;
  }
  if (count("unreadable")) return "Not everything could be read.";
  const blank = Object.keys(marks).filter((name) => marks[name].status === "blank");
  if (blank.some((name) => !name.includes("peak"))) return "Right so far. Fill in what is marked –.";
  if (blank.length) return "Right so far. V crosses zero, so give the peak of M there.";
  return drawn.size === 2
    ? "Both diagrams are right."
    : drawn.has("V")
      ? "V is right. Now draw M."
      : "M is right. Now draw V.";
}

export default widget("bl-pad bl-card", (question, { ask, fill, notice }) => {
  const { stations, units, factors } = question;
  const segments = stations
    .slice(1)
    .map((end, i) => ({ n: i + 1, span: `${figures(stations[i])} to ${figures(end)} ${units.x}` }));
  const boxes = new Map();
  const peakRows = new Map();
  let state = null;
  const typed = () => Object.fromEntries([...boxes].map(([name, box]) => [name, box.get()]));
  const send = (action, details) => ask(action, { typed: typed(), ...details });
  const valueOf = (name) => numberIn(boxes.get(name).get(), factors[name.endsWith(" x") ? "x" : name[0]]);

  function read(letter) {
    return segments.map(({ n }) => {
      const shown = [...peakRows].filter(([name, row]) => name.startsWith(`M${n} `) && !row.hidden);
      const share = (x) => (x - stations[n - 1]) / (stations[n] - stations[n - 1]);
      const peaks = shown.map(([name]) => ({ t: share(valueOf(`${name} x`)), value: valueOf(`${name} value`) }));
      const [start, end] = ["start", "end"].map((side) => valueOf(`${letter}${n} ${side}`));
      const shape = boxes.get(`${letter}${n} shape`).get();
      return letter === "M" ? { start, end, shape, peaks } : { start, end, shape, peaks: [], zero: peaks[0]?.t };
    });
  }

  function write(name, text) {
    boxes.get(name).set(text);
    redraw();
  }

  // A pencil stays where it is, so the next segment starts where this one ended until it is moved.
  function done(name) {
    const [, letter, n] = /^(.)(\d+) end$/.exec(name) ?? [];
    const next = boxes.get(`${letter}${Number(n) + 1} start`);
    if (next && !next.get()) next.set(boxes.get(name).get());
    changed();
  }

  function changed() {
    redraw();
    send("type");
  }

  const graphs = Object.fromEntries(
    ["V", "M"].map((letter) => [letter, graph(letter, question, { read: () => read(letter), write, done })]),
  );

  function cell(name, spoken, options = []) {
    const tools = { fill, key: question.key, onType: changed, onEnter: () => check() };
    const box = answerBox({ name, html: spoken, spoken, unit: "", options }, tools);
    const input = box.node.querySelector("input[type=text]");
    box.node.querySelector(".bl-verdict").removeAttribute("role"); // the list below announces the marks
    box.node.dataset.name = name;
    box.node.addEventListener("focusin", () => graphs[name[0]].point(name));
    box.node.addEventListener("focusout", () => graphs[name[0]].point(null));
    input?.removeAttribute("placeholder");
    input?.addEventListener("keydown", (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const step = name.endsWith(" x") ? 0.1 : graphs[name[0]].step();
      box.set(String(Number(((valueOf(name) ?? 0) + way * step).toFixed(10))));
      changed();
    });
    boxes.set(name, box);
    return box.node;
  }

  const row = (sort, ...cells) =>
    element(
      "div",
      { class: `bl-row ${sort}` },
      cells.map((each) => (each.nodeType ? each : element("div", {}, each))),
    );
  const icon = (shape) => `<svg viewBox="0 0 24 16" aria-hidden="true"><path d="${ICONS[shape]}"/></svg>`;
  const shapes = question.shapes.map((shape) => ({ value: shape, spoken: shape, html: icon(shape) }));

  function table(letter) {
    const legend = element(
      "div",
      { class: "bl-legend" },
      question.shapes.map((shape) => element("span", {}, shape)),
    );
    const rows = segments.flatMap(({ n, span }) => {
      const ends = ["start", "end"].map((side) =>
        cell(`${letter}${n} ${side}`, `${letter} at the ${side} of ${span}, in ${units[letter]}`),
      );
      const made = [
        row("", span, ...ends, cell(`${letter}${n} shape`, `Shape of ${letter} from ${span}`, shapes)),
      ];
      for (let j = 1; letter === "M" && j <= MOST_PEAKS; j++) {
        const [name, which] = [`M${n} peak${j}`, `${j > 1 ? "second " : ""}peak from ${span}`];
        const [x, value] = [
          cell(`${name} x`, `x at the ${which}, in ${units.x}`),
          cell(`${name} value`, `M at the ${which}, in ${units.M}`),
        ];
        peakRows.set(name, row("bl-peak", `peak: x (${units.x})`, x, "M there", value));
        made.push(peakRows.get(name));
      }
      return made;
    });
    const head = row("bl-head", element("b", {}, `${letter} (${units[letter]})`), "start", "end", legend);
    return element(
      "div",
      { role: "group", "aria-label": `The ${letter} diagram`, "data-letter": letter },
      head,
      rows,
    );
  }

  const tables = [table("V"), table("M")];
  const summary = element("p");
  const findings = element("div");
  const hints = element("div", { class: "bl-panel", "aria-live": "polite" });
  const working = element("div", { class: "bl-panel" });
  let checked = false;
  const check = () => {
    checked = true;
    return send("check").then(() => findings.scrollIntoView({ block: "nearest" }));
  };
  const hint = button("Hint", () => send("hint"));
  const solution = button("Solution", () => send("solution"));
  const turn = (words, by) =>
    button(words, () => send("turn", { number: question.number + by }), { "data-keep": `turn${by}` });
  const clear = () => {
    for (const box of boxes.values()) box.set("");
    check();
  };
  const buttons = [button("Check", check, { class: "bl-main" }), hint, solution, button("Clear", clear)];
  const turns = [question.number > 1 && turn("Back", -1), question.number && turn("Next beam", 1)];

  // Each cause gets a line, which says where it is. What only follows from one gets just its sign.
  function explain(marks) {
    const said = [...boxes.keys()].filter((name) => marks[name]?.kind || marks[name]?.status === "unreadable");
    const key = JSON.stringify(said.map((name) => [name, marks[name]]));
    if (findings.dataset.key === key) return;
    findings.dataset.key = key;
    const lines = said.map((name) => {
      const [line, n] = [verdictLine(fill), parseInt(name.slice(1))];
      const place = name.endsWith("start")
        ? `at ${figures(stations[n - 1])} ${units.x}`
        : `from ${segments[n - 1].span}`;
      line.show({ ...marks[name], html: `<b>${name[0]} ${place}.</b> ${marks[name].html}` });
      line.node.removeAttribute("role");
      line.node.dataset.status = marks[name].status;
      return line.node;
    });
    findings.replaceChildren(...lines);
  }

  function redraw() {
    for (const letter of ["V", "M"]) {
      read(letter).forEach(({ start, end, shape }, i) => {
        if (start !== undefined && end !== undefined && !shape)
          boxes.get(`${letter}${i + 1} shape`).set("straight");
        if (letter === "M") return;
        for (let j = 1; j <= MOST_PEAKS; j++) {
          const name = `M${i + 1} peak${j}`;
          peakRows.get(name).hidden = !(state.marks[`${name} x`] || (j === 1 && start * end < 0));
        }
      });
    }
    const all = Object.entries(state.marks);
    const marks = Object.fromEntries(all.filter(([name, mark]) => mark.typed === boxes.get(name).get()));
    for (const [name, box] of boxes) {
      box.show(marks[name] && { ...marks[name], html: "" });
      box.node.dataset.status = marks[name]?.status ?? "";
    }
    for (const each of Object.values(graphs)) each.draw(marks);
    explain(marks);
    const begun = (letter) => [...boxes].some(([name, box]) => name[0] === letter && box.get());
    const unmarked = ["V", "M"].some((letter) => begun(letter) && !state.marks[`${letter}1 start`]);
    const hasChanged = unmarked || all.length > Object.keys(marks).length;
    fill(summary, all.length || checked ? `<b>${tally(marks, hasChanged, state.offline)}</b>` : RULES);
  }

  // What is in the boxes is the student's. Only a pad that has just been drawn takes it from Python.
  function show(latest) {
    if (!state)
      for (const [name, text] of Object.entries(latest.typed))
        if (text && !boxes.get(name).get()) boxes.get(name).set(text);
    state = latest;
    redraw();
    fill(hints, state.hints.at(-1));
    hint.textContent = state.hints.length ? "Another hint" : "Hint";
    fill(working, state.solution);
    solution.textContent = state.solution ? "Hide solution" : "Solution";
    solution.setAttribute("aria-expanded", Boolean(state.solution));
  }

  const pictures = question.pictures.map((html, i) =>
    fill(element("div", { class: i ? "bl-narrow" : "bl-wide" }), html),
  );
  const drawing = element("div", { class: "bl-drawing" }, pictures, graphs.V.node, graphs.M.node);
  const entries = element("div", {}, tables, element("div", { class: "bl-buttons" }, buttons));
  const feedback = element("div", { role: "status" }, summary, findings);
  const heading = element(
    "div",
    { class: "bl-heading" },
    fill(element("div"), question.html),
    turns.filter(Boolean),
  );
  const nodes = [
    heading,
    element("div", { class: "bl-desk" }, drawing, entries),
    feedback,
    notice,
    hints,
    working,
  ];
  return { nodes, show };
});

// Each table holds the marks for its box when the boxes that it rests on are right.
function lookUpMarks(typed, tables) {
  const marks = {};
  const begun = new Set(
    Object.keys(typed)
      .filter((name) => typed[name])
      .map((name) => name[0]),
  );
  for (const [name, table] of Object.entries(tables).filter(([name]) => begun.has(name[0]))) {
    const mark = lookUpMark(table, typed[name]);
    const astray = table.rests.some((each) => ["mistake", "carried"].includes(marks[each]?.status));
    if (astray && mark.status === "mistake") marks[name] = { typed: mark.typed, status: "carried", html: "" };
    else if (!(astray && mark.status === "blank" && name.includes("peak"))) marks[name] = mark;
  }
  return marks;
}

export function lookUp({ action, typed, number }, { question, state, data }) {
  const numbered = (wanted) => data.sets.find((set) => set.question.number === wanted);
  const set = numbered(question.number);
  switch (action) {
    case "type":
      return {};
    case "check":
      return { state: { marks: lookUpMarks(typed, set.tables), offline: true } };
    case "hint": {
      const marks = lookUpMarks(typed, set.tables);
      const wanted = ({ html, about }) =>
        !state.hints.includes(html) && about.some((name) => marks[name]?.status !== "correct");
      const next = set.hints.find(wanted);
      return { state: next ? { hints: [...state.hints, next.html] } : { notice: data.noMoreHints } };
    }
    case "solution":
      if (!set.solution) return { state: { notice: "The worked solution is in the notebook of this lesson." } };
      return { state: { solution: state.solution ? "" : set.solution } };
    case "turn":
      if (!numbered(number))
        return { state: { notice: "This page has no more beams. The notebook makes as many as you like." } };
      return { question: numbered(number).question, state: { marks: {}, hints: [], solution: "" } };
  }
}
