// The slide show: starting reveal.js, fitting each slide to the stage, and the presenter's hold on the widgets.
/* global Reveal, RevealNotes */

const STAGE = { width: 1280, height: 720 };
const SMALLEST = 20 / 24; // A slide shrinks no further than a room can read, and then scrolls.
const CONTROLS = "input, select, button, summary";

function fit(stage) {
  if (!stage.offsetHeight) return;
  const zoom = Math.max(SMALLEST, Math.min(1, STAGE.height / (stage.offsetHeight + 2)));
  if (Math.abs(zoom - (stage.style.zoom || 1)) > 0.004) stage.style.zoom = zoom;
  if (stage.offsetHeight * zoom > STAGE.height) stage.parentElement.tabIndex = 0;
  else stage.parentElement.removeAttribute("tabindex");
}

// reveal.js ignores every key while a control has the focus. A widget lets through only those meant for the show.
function passKeysOn(event) {
  if ([" ", "PageUp", "PageDown", "Escape"].includes(event.key)) event.target.closest?.(CONTROLS)?.blur();
}

function showPlace() {
  const place = Reveal.getIndices().h;
  document.getElementById("place").textContent = `${place + 1} / ${Reveal.getTotalSlides()}`;
  document.querySelector(".remote").classList.toggle("under-way", place > 0);
}

// The presenter view shows a second copy of the slides. What is done to its controls is done to the room's too.
function sendToTheRoom({ type, target }) {
  const control = target.closest(CONTROLS);
  const typed = control?.matches("input[type=text], input[type=range], select");
  if (!control || (typed ? type === "click" : type !== "click")) return;
  const place = [...Reveal.getCurrentSlide().querySelectorAll(CONTROLS)].indexOf(control);
  parent.opener?.postMessage({ beamlib: { place, type, value: control.value } }, "*");
}

function takeFromThePresenter({ data, source }) {
  if (!data?.beamlib || source?.parent.opener !== window) return;
  const { place, type, value } = data.beamlib;
  const control = Reveal.getCurrentSlide().querySelectorAll(CONTROLS)[place];
  if (type === "click") return control?.click();
  if (!control) return;
  control.value = value;
  control.dispatchEvent(type === "keydown" ? new KeyboardEvent(type, { key: "Enter" }) : new Event(type));
}

const REMOTE = {
  back: () => Reveal.prev(),
  next: () => Reveal.next(),
  fullScreen: () => document.documentElement.requestFullscreen?.(),
  presenterView: () => Reveal.getPlugin("notes").open(),
};

async function startShow() {
  await window.MathJax.startup?.promise; // The notes must be typeset before the presenter view copies them.
  for (const widget of document.querySelectorAll("[data-bl-widget]")) widget.dataset.preventSwipe = "";
  await Reveal.initialize({
    ...STAGE,
    margin: 0,
    minScale: 0.1,
    maxScale: 8,
    center: false,
    controls: false,
    progress: false,
    hash: true,
    navigationMode: "linear",
    transition: "none",
    scrollActivationWidth: null,
    pdfSeparateFragments: false,
    plugins: window.RevealNotes ? [RevealNotes] : [],
  });
  const resizing = new ResizeObserver((changes) => requestAnimationFrame(() => changes.forEach(({ target }) => fit(target))));
  document.querySelectorAll(".stage").forEach((stage) => resizing.observe(stage));
  Reveal.on("slidechanged", showPlace);
  showPlace();
  document.body.addEventListener("keydown", passKeysOn);
  for (const button of document.querySelectorAll("[data-does]")) {
    button.addEventListener("click", REMOTE[button.dataset.does]);
  }
  addEventListener("message", takeFromThePresenter);
  if (!Reveal.isSpeakerNotes()) return;
  document.querySelector(".remote").hidden = true;
  for (const type of ["click", "input", "change"]) addEventListener(type, sendToTheRoom, true);
  addEventListener("keydown", (event) => event.key === "Enter" && event.target.type === "text" && sendToTheRoom(event), true);
}

if (window.Reveal) startShow();
