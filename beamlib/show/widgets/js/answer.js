// The one answer box: a place to type or choose, and the verdict beside it.
import { element, uniqueId } from "./base.js";

const VERDICTS = {
  correct: { tone: "right", sign: "✓", words: "Right" },
  unreadable: { tone: "unread", sign: "?", words: "Not read" },
  blank: { tone: "blank", sign: "–", words: "Blank" },
};
const WRONG = { tone: "wrong", sign: "✗", words: "Wrong" };

// A line that announces a mark, in a sign and words as well as colour. `show(null)` empties it.
export function verdictLine(fill) {
  const node = element("div", { class: "bl-verdict", role: "status", id: uniqueId() });
  function show(mark) {
    const { tone, sign, words } = mark ? (VERDICTS[mark.status] ?? WRONG) : {};
    node.dataset.tone = tone ?? "";
    const badge = `<span class="bl-sign" role="img" aria-label="${words}.">${sign}</span>`;
    fill(node, mark ? `${badge}<div>${mark.html}</div>` : "");
  }
  return { node, show };
}

// The browser's tab keeps what was typed, so that it outlasts a restart of Python or a reload of the page.
function draft(key, text) {
  try {
    if (key && text !== undefined) sessionStorage.setItem(`beamlib ${key}`, text);
    return (key && sessionStorage.getItem(`beamlib ${key}`)) || "";
  } catch {
    return ""; // some hosts allow no storage
  }
}

function typedEntry(box, id) {
  const node = element("input", {
    type: "text",
    id,
    "aria-label": box.spoken,
    placeholder: box.unit ? `… ${box.unit}` : "a number",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    enterkeyhint: "done",
  });
  return { node, get: () => node.value.trim(), set: (text) => (node.value = text) };
}

function chosenEntry(box, id, fill) {
  const radios = box.options.map(({ value, spoken }) =>
    element("input", { type: "radio", name: id, value, "aria-label": spoken }),
  );
  const labels = radios.map((radio, i) =>
    element("label", {}, radio, fill(element("span"), box.options[i].html)),
  );
  return {
    node: element("div", { class: "bl-choices", role: "radiogroup", "aria-label": box.spoken }, labels),
    get: () => radios.find((radio) => radio.checked)?.value ?? "",
    set: (text) => radios.forEach((radio) => (radio.checked = radio.value === text)),
  };
}

// `box` comes from Python's `answer_box`. With a `key`, unique to the question, what is typed is kept.
// Returns the `node`, `get()` and `set(text)` for the answer, and `show(mark)` for Python's `box_mark`.
export function answerBox(box, { fill, key, onType, onEnter }) {
  const id = uniqueId();
  const chosen = box.options.length > 0;
  const entry = (chosen ? chosenEntry : typedEntry)(box, id, fill);
  const label = chosen ? element("div") : element("label", { for: id });
  const verdict = verdictLine(fill);
  const node = element("div", { class: "bl-answer" }, fill(label, box.html), entry.node, verdict.node);
  const kept = key && `${key} ${box.name}`;
  let latest = null;

  // A mark is for one answer, so it goes as soon as the answer is changed.
  function show(mark) {
    latest = mark;
    verdict.show(mark?.typed === entry.get() ? mark : null);
    node.dataset.tone = verdict.node.dataset.tone;
    entry.node.setAttribute("aria-invalid", ["wrong", "unread"].includes(node.dataset.tone));
  }

  function set(text) {
    entry.set(text);
    draft(kept, text);
    show(latest);
  }

  entry.set(draft(kept));
  entry.node.setAttribute("aria-describedby", verdict.node.id);
  entry.node.addEventListener("input", () => {
    draft(kept, entry.get());
    show(latest);
    onType?.(entry.get());
  });
  entry.node.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !(event.shiftKey || event.ctrlKey || event.metaKey)) onEnter?.();
  });
  return { node, get: entry.get, set, show };
}
