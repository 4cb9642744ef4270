// Choose the piece: a section whose regions are clicked, then a box for each of its numbers.
import { answerBox, verdictLine } from "./answer.js";
import { button, element, widget } from "./base.js";
import { lookUpMark } from "./reading.js";

// The regions lie over Python's figure. Each also has a tick box: for the keyboard, for a screen reader, and
// for a plate too thin for a finger.
function picker(question, onChange) {
  const regions = question.regions.map(({ name, path }) => {
    const tick = element("input", { type: "checkbox", onchange: changed });
    const shape = element("path", { d: path, onclick: () => tick.click() });
    const label = element("label", {}, tick, name);
    const point = (on) => () => [shape, label].forEach((node) => node.classList.toggle("bl-pointed", on));
    for (const node of [shape, label]) {
      for (const event of ["pointerenter", "focusin"]) node.addEventListener(event, point(true));
      for (const event of ["pointerleave", "focusout"]) node.addEventListener(event, point(false));
    }
    return { tick, shape, label };
  });
  const get = () => regions.flatMap(({ tick }, place) => (tick.checked ? [place] : []));

  function set(chosen) {
    regions.forEach(({ tick, shape }, place) => {
      tick.checked = chosen.includes(place);
      shape.classList.toggle("bl-chosen", tick.checked);
    });
  }

  function changed() {
    set(get());
    onChange();
  }

  const picture = new DOMParser().parseFromString(question.figure, "text/html").querySelector("img");
  const overlay = { viewBox: `0 0 ${question.size.join(" ")}`, "aria-hidden": true };
  const shapes = [...regions.map(({ shape }) => shape), element("path", { d: question.seams, class: "bl-seams" })];
  const figure = element("div", { class: "bl-section" }, picture, element("svg", overlay, shapes));
  const legend = element("legend", {}, "Click the piece in the figure, or tick it here");
  return { figure, ticks: element("fieldset", {}, legend, regions.map(({ label }) => label)), get, set };
}

export default widget("bl-piece bl-card", (question, { ask, fill, notice }) => {
  const boxes = new Map();
  const typed = () => Object.fromEntries([...boxes].map(([name, box]) => [name, box.get()]));
  const check = () => ask("check", { chosen: choice.get(), typed: typed() });
  const choice = picker(question, () => ask("choose", { chosen: choice.get() }));
  choice.ticks.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !(event.shiftKey || event.ctrlKey || event.metaKey)) check();
  });
  for (const box of question.boxes) {
    const onType = (text) => ask("type", { name: box.name, text });
    boxes.set(box.name, answerBox(box, { fill, key: question.key, onType, onEnter: check }));
  }

  const verdict = verdictLine(fill);
  const hint = button("Hint", () => ask("hint"));
  const solution = button("Solution", () => ask("solution"));
  const summary = element("p", { role: "status" });
  const hints = element("div", { class: "bl-panel", "aria-live": "polite" });
  const freed = element("div", { class: "bl-freed" });
  const working = element("div", { class: "bl-panel" });
  let checks = null;

  // What is chosen and typed is the reader's, except at first and when Python has checked answers of its own.
  function show(state) {
    if (state.checks !== checks) {
      choice.set(state.chosen);
      for (const [name, box] of boxes) if (state.typed[name]) box.set(state.typed[name]);
    }
    checks = state.checks;
    const marks = String(state.chosen) === String(choice.get()) ? state.marks : {};
    const below = marks.piece?.status === "correct" ? " It is drawn cut free below the buttons." : "";
    verdict.show(marks.piece && { ...marks.piece, html: marks.piece.html + below });
    for (const [name, box] of boxes) box.show(marks[name]);
    const isRight = (name) => marks[name]?.status === "correct";
    const solved = isRight("piece") && [...boxes].every(([name, box]) => isRight(name) && marks[name].typed === box.get());
    fill(summary, solved ? "<b>That is the whole problem solved.</b>" : "");
    state.hints.forEach((html, i) => fill(hints.children[i] ?? hints.appendChild(element("div")), html));
    hint.textContent = state.hints.length ? "Another hint" : "Hint";
    fill(freed, state.freed);
    fill(working, state.solution);
    solution.textContent = state.solution ? "Hide solution" : "Solution";
    solution.setAttribute("aria-expanded", Boolean(state.solution));
  }

  const checkPiece = element("div", { class: "bl-buttons" }, button("Check the piece", check));
  const nodes = [
    fill(element("div"), question.html),
    element("div", { class: "bl-choosing" }, choice.figure, element("div", {}, choice.ticks, checkPiece, verdict.node)),
    ...[...boxes.values()].map(({ node }) => node),
    element("p", { class: "bl-small" }, question.rules),
    element("div", { class: "bl-buttons" }, button("Check", check, { class: "bl-main" }), hint, solution),
    summary,
    notice,
    hints,
    freed,
    working,
  ];
  return { nodes, show };
});

// Numbers are marked for the side chosen. Until that is a right one, they may suit either side.
function lookUpMarks({ chosen, typed }, data, side) {
  const piece = data.choices.find((each) => each.chosen.includes(String(chosen)))?.mark ?? data.otherwise;
  const numbers = Object.entries(typed).filter(([, text]) => text).map(([name, text]) => {
    const marks = (side ? [side] : data.sides).map(({ tables }) => lookUpMark(tables[name], text));
    return [name, marks.find((mark) => mark.status === "correct") ?? marks[0]];
  });
  return { piece, ...Object.fromEntries(numbers) };
}

export function lookUp(request, { state, data }) {
  const chosen = request.chosen ?? state.chosen;
  const side = data.sides.find((each) => each.chosen === String(chosen));
  const shown = side ?? data.sides[0];
  const pictures = (marks, open) => ({
    freed: open || marks.piece?.status === "correct" ? shown.freed : "",
    solution: open ? shown.solution : "",
  });
  switch (request.action) {
    case "type":
      return {};
    case "choose":
      return { state: { chosen, marks: {}, ...pictures({}, state.solution) } };
    case "check": {
      const marks = lookUpMarks(request, data, side);
      return { state: { chosen, marks, ...pictures(marks, state.solution) } };
    }
    case "hint": {
      const next = data.hints.find(({ part, html }) => !state.hints.includes(html) && state.marks[part]?.status !== "correct");
      return { state: next ? { hints: [...state.hints, next.html] } : { notice: data.noMoreHints } };
    }
    case "solution":
      if (!shown.solution) return { state: { notice: "The worked solution is in the notebook of this lesson." } };
      return { state: pictures(state.marks, !state.solution) };
  }
}
