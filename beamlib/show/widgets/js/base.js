// What every widget shares: its place on the page, its requests to Python, and a few small parts.
import { typeset } from "./maths.js";

const PATIENCE = 5000; // milliseconds before saying that Python has not answered
const SILENCE = "Waiting for Python. If no cell is running, run the notebook again. What you typed is kept.";
const SVG_TAGS = /^(svg|g|path|line|polyline|polygon|rect|circle|text|tspan)$/;

// An element. Attributes that start with "on" are listeners, and those that are false or null are left out.
export function element(tag, attributes = {}, ...children) {
  const node = SVG_TAGS.test(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

export function button(words, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, words);
}

export function uniqueId() {
  return `bl-${Math.random().toString(36).slice(2)}`;
}

// JupyterLab and slide shows take single keys as commands: D D deletes a cell, and arrows change the slide.
// A widget keeps those for itself, but lets through the keys that run the cell and move a show on.
function keepKeys(root) {
  let byKeyboard = false;
  root.addEventListener("pointerdown", () => (byKeyboard = false));
  root.addEventListener("keyup", (event) => (byKeyboard ||= event.key === "Tab"));
  root.addEventListener("keydown", (event) => {
    const typing = event.target.matches("input[type=text], select");
    const sliding = event.target.matches("input[type=range]");
    const movesOn = event.key === " " && !typing && (sliding || !byKeyboard);
    const runs = event.key === "Enter" && event.shiftKey;
    const forHost = event.ctrlKey || event.metaKey || ["Escape", "PageUp", "PageDown"].includes(event.key);
    if (!(movesOn || runs || forHost)) event.stopPropagation();
  });
}

// A formula or table too wide for a phone scrolls sideways, which the keyboard must be able to do too.
function markScrolling(root) {
  for (const node of root.querySelectorAll(".bl-display > *, .bl-picture, table")) {
    if (node.scrollWidth > node.clientWidth + 1) node.tabIndex = 0;
    else node.removeAttribute("tabindex");
  }
}

// On a phone a picture is shown whole, and a tap makes its lettering large enough to read.
function enlarge(event) {
  const picture = event.target.closest(".bl-picture");
  if (picture?.classList.toggle("bl-enlarged")) picture.scrollLeft = (picture.scrollWidth - picture.clientWidth) / 2;
}

// Returns `ask(action, details)`, whose promise resolves once the state holds the answer.
function requests(model, notice) {
  const waiting = new Map();
  const answered = () => {
    const state = model.get("state");
    const resolve = waiting.get(state.answered);
    if (!resolve) return;
    waiting.delete(state.answered);
    notice.textContent = state.notice ?? "";
    resolve();
  };
  const ask = (action, details = {}) =>
    new Promise((resolve) => {
      const id = uniqueId();
      waiting.set(id, resolve);
      setTimeout(() => waiting.has(id) && (notice.textContent = SILENCE), PATIENCE);
      try {
        model.send({ ...details, action, id });
      } catch {
        notice.textContent = SILENCE;
      }
    });
  return { ask, answered };
}

// anywidget gives a module two seconds to load. On a busy computer it may take longer, and then the widget is
// drawn but every message from Python is dropped. If so, listen as a plain widget does, and catch up.
async function listenAgain(model) {
  const whole = await model.widget_manager?.get_model?.(model.get("identity"));
  if (!whole?.comm) return;
  try {
    await whole._handle_comm_msg({ content: { data: {} } });
  } catch {
    const plain = Object.getPrototypeOf(whole.constructor).prototype;
    whole.comm.on_msg(plain._handle_comm_msg.bind(whole));
    whole.comm.send({ method: "request_state" }, {});
  }
}

// Makes a module's default export. `draw(question, tools)` returns `{nodes, show}`: what to put on the page,
// and a function that is given the state now and at each change. The tools are:
//   ask(action, details)  sends a request
//   fill(node, html)      puts HTML from Python into a node, typesets it, and returns the node
//   notice                the line for refusals, which goes last unless `nodes` places it
export function widget(className, draw) {
  function render({ model, el }) {
    const root = element("div", { class: `bl-widget ${className}`, onclick: enlarge });
    const notice = element("div", { class: "bl-notice", role: "alert" });
    const { ask, answered } = requests(model, notice);
    const filled = new WeakMap();
    let drawn, view;

    function fill(node, html = "") {
      if (filled.get(node) === html) return node;
      filled.set(node, html);
      node.innerHTML = html;
      queueMicrotask(() => root.contains(node) && typeset(model, node, () => markScrolling(root)));
      return node;
    }

    function refresh() {
      if (drawn !== model.get("question")) {
        const focused = root.contains(document.activeElement) && document.activeElement.dataset.keep;
        drawn = model.get("question");
        view = draw(drawn, { ask, fill, notice });
        root.replaceChildren(...view.nodes.filter(Boolean));
        if (!root.contains(notice)) root.append(notice);
        if (focused) root.querySelector(`[data-keep="${focused}"]`)?.focus();
      }
      view.show?.(model.get("state"));
      answered();
    }

    listenAgain(model);
    keepKeys(root);
    const resizing = new ResizeObserver(() => markScrolling(root));
    resizing.observe(root);
    el.append(root);
    model.on("change:question", refresh);
    model.on("change:state", refresh);
    refresh();
    return () => {
      resizing.disconnect();
      model.off("change:question", refresh);
      model.off("change:state", refresh);
    };
  }
  return { render };
}
