// Runs the widgets of a page that has no Python, by standing in for the model that Jupyter would give them.

const NEEDS_NOTEBOOK = "This page cannot do that. Open the lesson as a notebook, where Python can.";
const NOT_LOADED = "Part of this page did not load. Check the connection and try again.";

// `lookUp(request, {question, state, data})` is a module's answer to a request. It returns a new `question`,
// changes to the `state`, or both; or nothing, for what only the notebook can do. `loadData` fetches the data.
export function standIn({ question, state }, loadData, lookUp) {
  const records = { question, state };
  const listeners = new Map();
  const tell = (name) => listeners.get(`change:${name}`)?.forEach((listener) => listener());
  return {
    get: (name) => records[name],
    set(name, value) {
      records[name] = value;
      tell(name);
    },
    on: (event, listener) => listeners.set(event, new Set(listeners.get(event)).add(listener)),
    off: (event, listener) => listeners.get(event)?.delete(listener),
    save_changes() {},
    async send(request) {
      const data = await loadData();
      const answer = data ? await lookUp?.(request, { ...records, data }) : { state: { notice: NOT_LOADED } };
      const found = answer ?? { state: { notice: NEEDS_NOTEBOOK } };
      records.question = found.question ?? records.question;
      this.set("state", { ...records.state, notice: "", ...found.state, answered: request.id });
    },
  };
}

// A site keeps each widget's data in a script of its own, since a page opened from disk can fetch nothing else.
// The script leaves the data on its own element.
function dataLoader({ data, source }) {
  let loading = data && Promise.resolve(data);
  const load = (resolve) => {
    const script = Object.assign(document.createElement("script"), { src: source });
    script.onload = () => resolve(script.prepared);
    script.onerror = () => resolve((loading = null));
    document.head.append(script);
  };
  return () => (loading ??= new Promise(load));
}

// `modules` has the text of each widget's module, by name.
export async function start(modules) {
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  for (const el of document.querySelectorAll("[data-bl-widget]")) {
    const text = modules[el.dataset.blWidget];
    const module = await import(`data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`);
    const prepared = JSON.parse(el.querySelector("script").textContent);
    const loadData = dataLoader(prepared);
    for (const approach of ["pointerenter", "focusin"]) el.addEventListener(approach, loadData, { once: true });
    el.replaceChildren();
    module.default.render({ model: standIn(prepared, loadData, module.lookUp), el });
  }
}
