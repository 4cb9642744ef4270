// Sliders and menus over a picture. A handle follows the hand; its readout changes only with the picture.
import { button, element, uniqueId, widget } from "./base.js";
import { readings } from "./reading.js";

function menu({ stops }, id, move) {
  const options = stops.map((words) => element("option", {}, words));
  const node = element("select", { id, onchange: () => move(node.selectedIndex) }, options);
  return { nodes: [node], place: (place) => (node.selectedIndex = place), read() {} };
}

function slider({ stops, spoken }, id, move, type) {
  const handle = element("input", { type: "range", id, min: 0, max: stops.length - 1, "aria-label": spoken });
  const readout = element("input", { type: "text", "aria-label": `${spoken}, value`, autocomplete: "off" });
  readout.style.width = `${Math.max(...stops.map((words) => words.length), 4) + 3}ch`;
  let pictured = "";

  handle.addEventListener("input", () => {
    handle.setAttribute("aria-valuetext", stops[handle.valueAsNumber]);
    move(handle.valueAsNumber);
  });

  // What was typed is taken away at once, and comes back only with its picture.
  function commit() {
    const text = readout.value.trim();
    readout.value = pictured;
    if (text && text !== pictured) type(text);
  }
  readout.addEventListener("focus", () => readout.select());
  readout.addEventListener("blur", commit);
  readout.addEventListener("keydown", (event) => {
    if (event.key === "Escape") readout.value = pictured;
    if (event.key === "Enter") commit();
  });

  return {
    nodes: [handle, readout],
    place(place, words) {
      handle.value = place;
      handle.setAttribute("aria-valuetext", words);
    },
    read(words) {
      if (words !== pictured) readout.value = pictured = words;
    },
  };
}

function pictureOf() {
  const node = element("img");
  function show({ picture, width, height, alt }) {
    URL.revokeObjectURL(node.src);
    const src = typeof picture === "string" ? picture : URL.createObjectURL(new Blob([picture], { type: "image/png" }));
    node.loading = typeof picture === "string" && !node.src ? "lazy" : "eager";
    Object.assign(node, { src, width, height, alt });
  }
  return { node, show };
}

export default widget("beamlib-explore", (question, { ask, fill, notice }) => {
  let unsent = {};
  let busy = false;
  let latest;

  async function move(name, place) {
    unsent[name] = place;
    if (busy) return;
    busy = true;
    while (Object.keys(unsent).length) {
      const places = unsent;
      unsent = {};
      await ask("move", { places });
    }
    busy = false;
    placeHandles();
  }

  const controls = question.controls.map((control) => {
    const { name } = control;
    const id = uniqueId();
    const build = control.slides ? slider : menu;
    const made = build(control, id, (place) => move(name, place), (text) => ask("type", { name, text }));
    const label = fill(element("label", { for: id }), control.html);
    return { ...made, name, node: element("div", { class: "bl-control" }, label, made.nodes) };
  });
  const picture = pictureOf();
  const readout = element("div", { role: "status" });
  const why = "The axes hold still while you explore. Fit them to the present picture.";
  const fit = button("Fit axes", () => ask("fit"), { title: why });

  function placeHandles() {
    for (const { name, place } of controls) place(latest.places[name], latest.values[name]);
  }

  function show(state) {
    latest = state;
    picture.show(state.frame);
    fill(readout, state.frame.readout);
    fit.hidden = !state.frame.holds;
    for (const { name, read } of controls) read(state.values[name]);
    if (!busy) placeHandles();
  }

  const nodes = [
    element("div", { class: "bl-controls" }, controls.map(({ node }) => node)),
    notice,
    element("div", { class: "bl-readout" }, readout, fit),
    element("div", { class: "bl-picture" }, picture.node),
  ];
  return { nodes, show };
});

// The place of the prepared stop nearest to a typed value, if that is in range.
function nearestStop(text, { unit }, numbers) {
  const [value] = readings(text, { [unit]: 1, "": 1 });
  if (!(value >= numbers[0] && value <= numbers.at(-1))) return undefined;
  const gaps = numbers.map((number) => Math.abs(number - value));
  return gaps.indexOf(Math.min(...gaps));
}

function load({ picture }) {
  return new Promise((resolve) => {
    Object.assign(new Image(), { src: picture, onload: () => resolve(true), onerror: () => resolve(false) });
  });
}

export async function lookUp(request, { question, state, data }) {
  const places = { ...state.places, ...request.places };
  let notice = "";
  if (request.action === "type") {
    const control = question.controls.find(({ name }) => name === request.name);
    const numbers = data.numbers[control.name];
    const place = nearestStop(request.text, control, numbers);
    const range = `${control.stops[0]} to ${control.stops.at(-1)}`;
    if (place === undefined) return { state: { notice: `Cannot use ${request.text}. Type a value from ${range}.` } };
    places[control.name] = place;
    if (!readings(request.text, { [control.unit]: 1, "": 1 }).includes(numbers[place])) {
      notice = `The nearest picture on this page is for ${control.stops[place]}. The notebook draws any value.`;
    }
  }
  const frameAt = (where) => data.frames[question.controls.map(({ name }) => where[name]).join()];
  const frame = frameAt(places);
  if (!(await load(frame))) return { state: { notice: "That picture could not be loaded." } };
  // The next press will want a neighbour, which over a network had better be on its way.
  for (const name in request.places) {
    const neighbours = [-1, 1].map((step) => frameAt({ ...places, [name]: places[name] + step }));
    neighbours.filter(Boolean).forEach(load);
  }
  const values = Object.fromEntries(question.controls.map(({ name, stops }) => [name, stops[places[name]]]));
  return { state: { places, values, frame, notice } };
}
