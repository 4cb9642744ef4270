// The pieces of the workbench: a titled row of fields, and a picture under its verdict.
import { button, element, uniqueId } from "./base.js";

const FLAG_SIGNS = { wrong: "✗", needed: "→", note: "Note:" };
const VERDICTS = { OK: ["right", "✓"], "Over the limit": ["wrong", "✗"], "Not solved": ["unread", "✗"] };

function controlFor({ options, blank }) {
  if (options[0] === "") return element("input", { type: "checkbox", value: options[1] });
  if (options.length) return element("select", {}, options.map((words) => element("option", {}, words)));
  return element("input", { type: "text", placeholder: blank, spellcheck: "false", autocomplete: "off" });
}

// `places` are further names whose flags belong here, and `offers` has a button to show with the flag at a place.
export function formRow(title, fields, { changed, remove, extras = [], places = [""], offers = {} }) {
  const heading = element("b");
  const message = element("div", { id: uniqueId(), class: "bl-form-flags", role: "status" });
  const cross = remove && button("✕", remove, { class: "bl-form-remove" });
  const boxes = fields.map((field) => {
    const control = controlFor(field);
    const unlabelled = field.label === title || field.name.endsWith("_arrow");
    control.setAttribute("aria-describedby", message.id);
    control.addEventListener("input", changed);
    const label = element("label", { "data-field": field.name }, !unlabelled && field.label, control);
    return { ...field, control, node: label };
  });
  const controls = element("div", { class: "bl-form-fields" }, boxes.map((box) => box.node), extras);
  const node = element("div", { class: "bl-form-row" }, heading, controls, cross, message);
  const textOf = (control) => (control.type === "checkbox" && !control.checked ? "" : control.value);
  let flagged;

  const row = {
    node,
    focus: () => boxes[0].control.focus(),
    read: () => Object.fromEntries(boxes.map(({ name, control }) => [name, textOf(control)])),
    write(typed) {
      for (const { name, options, control } of boxes) {
        if (control.type === "checkbox") control.checked = Boolean(typed[name]);
        else control.value = typed[name] || (options[0] ?? "");
      }
    },
    entitle(words) {
      heading.textContent = words;
      cross?.setAttribute("aria-label", `Remove ${words}`);
      for (const { label, control } of boxes) {
        control.setAttribute("aria-label", label === words ? words : `${words}: ${label}`);
      }
    },
    use(inUse) {
      for (const box of boxes) box.node.hidden = !inUse(box.name);
      node.hidden = boxes.every((box) => box.node.hidden);
    },
    narrow(name, { options, value }) {
      const menu = value && boxes.find((box) => box.name === name)?.control;
      if (!menu) return;
      for (const option of menu.options) option.hidden = option.disabled = !options.includes(option.value);
      menu.value = value;
    },
    flag(flags) {
      const names = [...boxes.map((box) => box.name), ...places, ...Object.keys(offers)];
      const own = flags.filter((flag) => names.includes(flag.name));
      if (flagged === JSON.stringify(own)) return;
      flagged = JSON.stringify(own);
      for (const { name, control } of boxes) {
        control.dataset.level = own.find((flag) => flag.name === name)?.level ?? "";
        control.setAttribute("aria-invalid", control.dataset.level === "wrong");
      }
      const line = ({ name, level, message: words }) =>
        element("div", { "data-level": level }, `${FLAG_SIGNS[level]} ${words} `, offers[name]);
      message.replaceChildren(...own.map(line));
    },
  };
  row.entitle(title);
  return row;
}

export function screenFor() {
  const badge = element("b");
  const words = element("span");
  const image = element("img", { alt: "" });
  const status = element("div", { class: "bl-form-status", role: "status" }, badge, words);
  const node = element("div", { class: "bl-screen" }, status, element("div", { class: "bl-picture" }, image));
  let held = false;
  return {
    node,
    reveal() {
      const besideItsFields = getComputedStyle(node).position === "sticky";
      if (besideItsFields && node.offsetHeight < 0.7 * innerHeight) node.scrollIntoView({ block: "nearest" });
    },
    relax: () => ([held, node.style.minHeight] = [false, ""]),
    show({ picture, verdict, words: html }) {
      // Typing never makes it shorter, which would move what is being typed into below.
      if (held) node.style.minHeight = `${node.offsetHeight}px`;
      held = true;
      const [tone, sign] = VERDICTS[verdict] ?? ["", ""];
      [node.dataset.tone, badge.textContent] = [tone, verdict && `${sign} ${verdict}`];
      if (words.innerHTML !== html) words.innerHTML = html;
      image.hidden = !picture;
      if (picture) Object.assign(image, picture);
    },
  };
}
