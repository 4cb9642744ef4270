// The workbench's form, drawn from Python's tables. The form lives here, and Python is sent a copy to solve.
import { button, element, uniqueId, widget } from "./base.js";
import { formRow, screenFor } from "./bench_parts.js";

const ASIDE = "beamlib-workbench"; // where the tab keeps typed problems, so that they outlast the kernel
const MOST_ASIDE = 20;
const STEPS_PAUSE = 400; // milliseconds without an answer before the steps are typeset
const RETRY = 6000; // milliseconds after which an unanswered request holds up the next no longer
const HEADINGS = { beam: "The beam", section: "The section", joint: "The joint" };
const UNSOLVED = "Nothing is solved yet.";

function keptProblems(problems) {
  try {
    if (problems) sessionStorage.setItem(ASIDE, JSON.stringify(problems.slice(-MOST_ASIDE)));
    return JSON.parse(sessionStorage.getItem(ASIDE)) ?? [];
  } catch {
    return []; // some hosts give a widget no storage
  }
}

function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

export default widget("bl-bench", (question, { ask, fill, notice }) => {
  const rows = [];
  const screens = {};
  const bands = {};
  const partsBox = element("div");
  let parts = [];
  let aside = keptProblems(); // as JSON text, the newest last
  let loaded; // the form as it was last loaded, which there is no need to set aside
  let answer, edit, due, afresh, stepsTimer;
  let queue = Promise.resolve();

  const read = () => ({
    fields: Object.assign({}, ...rows.map((row) => row.read())),
    parts: parts.map((row) => ({ kind: row.kind, fields: row.read() })),
  });
  const typedProblem = () => [JSON.stringify(read())].filter((text) => text !== loaded);

  function changed() {
    keptProblems([...aside, ...typedProblem()]);
    undo.hidden = !aside.length;
    if (typedProblem().length) examples.value = "";
    edit = uniqueId();
    body.classList.add("bl-behind");
    if (due) return;
    due = true;
    queue = queue.then(() => {
      const asked = ask("solve", { form: read(), edit, afresh });
      due = afresh = false;
      return Promise.race([asked, new Promise((resolve) => setTimeout(resolve, RETRY))]);
    });
  }

  function partRow({ kind, fields }) {
    const swap = (...others) => setParts(parts.flatMap((each) => (each === row ? others : [each])));
    const remove = () => {
      swap();
      adder.node.querySelector("button").focus({ preventScroll: true });
      changed();
    };
    const setMoving = () => {
      const wheel = partRow({ kind: question.wheel.kind, fields: { P: row.read().P } });
      swap(wheel);
      wheel.focus();
      changed();
    };
    const offers = { [question.wheel.offered]: button("Make it a moving wheel", setMoving) };
    const row = formRow(kind, question.parts[kind].fields, { changed, remove, offers });
    row.write(fields);
    return Object.assign(row, { kind });
  }

  // Supports and hinges come first, then loads, then wheels. Those of one kind are numbered.
  function setParts(wanted) {
    const rank = (row) => ["loads", "wheels"].indexOf(question.parts[row.kind].group);
    parts = wanted.sort((a, b) => rank(a) - rank(b));
    for (const row of parts) {
      const alike = parts.filter((other) => other.kind === row.kind);
      row.entitle(alike.length > 1 ? `${row.kind} ${alike.indexOf(row) + 1}` : row.kind);
      row.use((name) => name !== "gap" || row !== alike[0]);
    }
    partsBox.replaceChildren(...parts.map((row) => row.node));
  }

  function add(kind) {
    const row = partRow({ kind, fields: {} });
    setParts([...parts, row]);
    row.focus();
    changed();
  }

  function write(form) {
    for (const row of rows) row.write(form.fields);
    setParts(form.parts.map(partRow));
    for (const screen of Object.values(screens)) screen.relax();
    loaded = JSON.stringify(read());
  }

  function replaceWith(form, words) {
    const typed = typedProblem();
    aside.push(...typed);
    write(form);
    told.textContent = words + (typed.length ? " What you had typed can be brought back." : "");
    afresh = true;
    changed();
  }

  // Pressed again and again, it goes round all the problems that were typed.
  function bringBack() {
    aside.unshift(...typedProblem());
    write(JSON.parse(aside.pop()));
    [loaded, afresh, told.textContent] = [null, true, ""];
    changed();
  }

  function save() {
    const text = JSON.stringify({ ...question.file, ...read() }, null, 2);
    const href = URL.createObjectURL(new Blob([`${text}\n`], { type: "application/json" }));
    element("a", { href, download: "beam-problem.json" }).click();
    told.textContent = "Look for beam-problem.json in your downloads. Your browser numbers any further copies.";
  }

  async function open() {
    const [file] = picker.files;
    if (!file) return;
    told.textContent = "";
    const data = await base64Of(file.slice(0, question.largest + 1)).catch(() => "");
    picker.value = "";
    await ask("open", { name: file.name, data });
    if (!answer.opened) return;
    examples.value = "";
    replaceWith(answer.opened, `Opened ${file.name}.`);
  }

  function startFrom() {
    if (examples.value) replaceWith(question.examples[examples.value], "");
  }

  const choices = Object.keys(question.examples).map((name) => element("option", {}, name));
  const examples = element("select", { onchange: startFrom }, element("option", { value: "" }, "an example…"), choices);
  const picker = element("input", { type: "file", hidden: "", onchange: open });
  const undo = button("Bring back what I typed", bringBack);
  const told = element("div", { class: "bl-small", role: "status" });
  const adders = Object.keys(question.parts).map((kind) =>
    button(kind, () => add(kind), { "aria-label": `Add: ${kind}` }),
  );
  const adder = formRow("Add", [], { extras: adders, places: ["parts"] });
  const steps = element("div", { class: "bl-form-steps", tabindex: 0 });
  const code = element("pre");

  for (const [name, band] of Object.entries(question.bands)) {
    const own = Object.entries(band).map(([title, fields]) => formRow(title, fields, { changed }));
    const inputs = element("div", {}, own.map((row) => row.node), name === "beam" && [partsBox, adder.node]);
    rows.push(...own);
    if (name in HEADINGS) screens[name] = screenFor();
    const heading = name in HEADINGS && element("h2", {}, HEADINGS[name]);
    const node = element("div", { class: `bl-band bl-${name}-band` }, heading, inputs, screens[name]?.node);
    node.addEventListener("change", (event) => event.target.matches("select") && screens[name]?.relax());
    bands[name] = { node, rows: own };
  }

  bands.beam.node.addEventListener("input", screens.beam.reveal);

  const body = element(
    "div",
    {},
    element(
      "div",
      { class: "bl-buttons" },
      element("label", {}, "Start from ", examples),
      [button("Save to a file", save), button("Open a file", () => picker.click()), picker, undo],
    ),
    [told, notice, ...Object.values(bands).map((band) => band.node)],
    [element("h2", {}, "Every step"), steps],
    [element("h2", {}, "The same problem in Python"), element("p", {}, "Click the lines to select them."), code],
  );

  function show(state) {
    if (!answer) {
      write(state.form);
      if (aside.includes(loaded)) [aside, loaded] = [aside.filter((text) => text !== loaded), null];
      [edit, undo.hidden] = [state.edit, !aside.length];
    }
    answer = state;
    for (const [name, screen] of Object.entries(screens)) screen.show(state.screens[name]);
    if (state.edit !== edit) return; // a newer form is on its way, and these flags may be for other rows
    body.classList.remove("bl-behind");
    for (const row of rows) row.use((name) => state.in_use.includes(name));
    for (const row of rows) row.narrow("find", state.find);
    for (const band of Object.values(bands)) band.node.hidden = band.rows.every((row) => row.node.hidden);
    for (const row of [...rows, adder]) row.flag(state.flags.filter((flag) => flag.part === null));
    parts.forEach((row, index) => row.flag(state.flags.filter((flag) => flag.part === index)));
    code.textContent = state.code || UNSOLVED;
    clearTimeout(stepsTimer);
    stepsTimer = setTimeout(() => fill(steps, state.steps || UNSOLVED), STEPS_PAUSE);
  }

  return { nodes: [body], show };
});
