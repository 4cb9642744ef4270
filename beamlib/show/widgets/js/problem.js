// A problem: its statement, a box for each part, and the buttons under them.
import { answerBox } from "./answer.js";
import { button, element, widget } from "./base.js";
import { lookUpMark } from "./reading.js";

export default widget("bl-problem bl-card", (question, { ask, fill, notice }) => {
  const boxes = new Map();
  const typed = () => Object.fromEntries([...boxes].map(([name, box]) => [name, box.get()]));
  const check = (only) => ask("check", { typed: typed(), only });
  for (const box of question.boxes) {
    const onType = (text) => ask("type", { name: box.name, text });
    boxes.set(box.name, answerBox(box, { fill, key: question.key, onType, onEnter: () => check(box.name) }));
  }

  const hint = button("Hint", () => ask("hint"));
  const solution = button("Solution", () => ask("solution"));
  const buttons = [
    button("Check", () => check(), { class: "bl-main" }),
    hint,
    solution,
    question.redraws && button("New numbers", () => ask("numbers"), { "data-keep": "numbers" }),
    question.back && button(question.back, () => ask("back"), { "data-keep": "numbers" }),
  ];
  const summary = element("p", { role: "status" });
  const hints = element("div", { class: "bl-panel", "aria-live": "polite" });
  const working = element("div", { class: "bl-panel" });
  let checks = null;

  // What is in the boxes is the reader's, except at first and when Python has checked answers of its own.
  function show(state) {
    for (const [name, box] of boxes) {
      if (state.checks !== checks && state.typed[name]) box.set(state.typed[name]);
      box.show(state.marks[name]);
    }
    checks = state.checks;
    const solved = [...boxes].filter(([name, box]) => {
      const mark = state.marks[name];
      return mark?.status === "correct" && mark.typed === box.get();
    });
    const marked = boxes.size > 1 && Object.keys(state.marks).length > 0;
    const tally = solved.length === boxes.size ? "That is the whole problem solved." : `${solved.length} of ${boxes.size} right.`;
    fill(summary, marked ? `<b>${tally}</b>` : "");
    state.hints.forEach((html, i) => fill(hints.children[i] ?? hints.appendChild(element("div")), html));
    while (hints.children.length > state.hints.length) hints.lastChild.remove();
    hint.textContent = state.hints.length ? "Another hint" : "Hint";
    fill(working, state.solution);
    solution.textContent = state.solution ? "Hide solution" : "Solution";
    solution.setAttribute("aria-expanded", Boolean(state.solution));
  }

  const nodes = [
    fill(element("div"), question.html),
    ...[...boxes.values()].map(({ node }) => node),
    question.rules && element("p", { class: "bl-small" }, question.rules),
    element("div", { class: "bl-buttons" }, buttons.filter(Boolean)),
    summary,
    notice,
    hints,
    working,
  ];
  return { nodes, show };
});

function checked({ typed, only }, set) {
  const marked = Object.entries(typed).filter(([name, text]) => text || !only || name === only);
  const marks = Object.fromEntries(marked.map(([name, text]) => [name, lookUpMark(set.tables[name], text)]));
  return { state: { marks } };
}

function hinted(state, data) {
  const wanted = ({ part, html }) => !state.hints.includes(html) && state.marks[part]?.status !== "correct";
  const next = data.hints.find(wanted);
  return { state: next ? { hints: [...state.hints, next.html] } : { notice: data.noMoreHints } };
}

export function lookUp(request, { question, state, data }) {
  const place = data.sets.findIndex((set) => set.question.round === question.round);
  const set = data.sets[place];
  const fresh = { typed: {}, marks: {}, hints: [], solution: "" };
  switch (request.action) {
    case "type":
      return {};
    case "check":
      return checked(request, set);
    case "hint":
      return hinted(state, data);
    case "solution":
      if (!set.solution) return { state: { notice: "The worked solution is in the notebook of this lesson." } };
      return { state: { solution: state.solution ? "" : set.solution } };
    case "numbers":
      if (data.sets[place + 1]) return { question: data.sets[place + 1].question, state: fresh };
      return { state: { notice: "This page has no more sets of numbers. The notebook makes as many as you like." } };
    case "back":
      return { question: data.sets[0].question, state: fresh };
  }
}
