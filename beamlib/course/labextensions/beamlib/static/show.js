// The slide show. It restyles the notebook's own cells where they stand, so every widget stays live.
// A slide is laid out on a stage of a fixed size, which is then scaled to the screen.

import { drawTrimmed } from "./figure.js";
import { hasTag, slides } from "./slides.js";

const STAGE = { width: 1280, height: 720 };
const SMALLEST = 0.6; // A slide that is too tall shrinks this far, and then scrolls.
const NEEDS_SPACE = "textarea, [contenteditable=true], input:not([type=button], [type=radio], [type=range])";
const CELL_CLASSES = ["beamlib-on-slide", "beamlib-to-come", "beamlib-headed", "beamlib-with-code"];
const REMOTE = `
  <button type="button" aria-label="Back">‹</button>
  <span role="status"></span>
  <button type="button" aria-label="Next">›</button>
  <button type="button" aria-label="Leave the show">✕</button>`;

const element = (tag, className, more = {}) => Object.assign(document.createElement(tag), { className }, more);

export class Show {
  static current = null;
  #listening = new AbortController();
  #title = element("h1", "beamlib-title");
  #figure = element("canvas", "beamlib-kept-figure", { role: "img" });
  #remote = element("nav", "beamlib-remote", { innerHTML: REMOTE });
  #sizes = new ResizeObserver(() => this.#fit());
  #place = 0; // the index of the first cell that the last press revealed

  /** Show a notebook from its first slide, running it meanwhile if that has not been done. */
  static start(notebook, runner) {
    Show.current?.stop();
    Show.current = new Show(notebook, runner);
    if (runner.state === "saved") runner.runAll();
  }

  constructor(notebook, runner) {
    this.notebook = notebook;
    this.runner = runner;
    this.screen = notebook.node;
    this.stage = notebook.viewportNode.parentElement;
    this.settings = notebook.notebookConfig;
    // In this mode JupyterLab takes the cells that it thinks are out of sight off the page.
    if (this.settings.windowingMode === "full") {
      notebook.notebookConfig = { ...this.settings, windowingMode: "none" };
    }
    notebook.deselectAll();
    for (const cell of notebook.widgets) if (cell.model.type === "markdown") cell.rendered = true;

    this.stage.prepend(this.#title, this.#figure);
    this.screen.append(this.#remote);
    notebook.addClass("beamlib-show");
    this.screen.popover = "manual"; // A popover covers the whole window, whatever panel it is in.
    this.screen.showPopover();
    document.documentElement.requestFullscreen?.().catch(() => {}); // If refused, the window will do.
    this.#listen();
    this.#move(0);
  }

  /** Go back to the notebook, at the slide that was showing. */
  stop() {
    const { notebook } = this;
    Show.current = null;
    this.#listening.abort();
    this.#sizes.disconnect();
    for (const part of [this.#title, this.#figure, this.#remote]) part.remove();
    for (const cell of notebook.widgets) cell.node.classList.remove(...CELL_CLASSES);
    this.screen.popover = null;
    notebook.removeClass("beamlib-show");
    notebook.notebookConfig = this.settings;
    if (document.fullscreenElement) document.exitFullscreen();
    notebook.activate();
    requestAnimationFrame(() => notebook.activeCell && notebook.scrollToCell(notebook.activeCell, "center"));
  }

  #listen() {
    const on = (target, type, act, capture = false) =>
      target.addEventListener(type, act, { capture, signal: this.#listening.signal });
    on(window, "keydown", (event) => this.#press(event), true);
    // A key that a control has had must not go on to JupyterLab's shortcuts, which edit and delete cells.
    on(this.screen, "keydown", (event) => event.stopPropagation());
    // A double click would show a cell's markup, and JupyterLab's own menu would open behind the slide.
    for (const type of ["dblclick", "contextmenu"]) on(window, type, (event) => event.stopPropagation(), true);
    // On a full screen the browser keeps Esc for itself.
    on(document, "fullscreenchange", () => document.fullscreenElement || this.stop());
    on(this.screen, "click", (event) => event.target.closest("a[href*='.ipynb']") && this.stop());
    on(this.runner, "change", () => this.#draw());
    const [back, next, leave] = this.#remote.querySelectorAll("button");
    on(back, "click", () => this.#move(-1));
    on(next, "click", () => this.#move(1));
    on(leave, "click", () => this.stop());
    for (const part of [this.screen, this.stage]) this.#sizes.observe(part);
  }

  #press(event) {
    const [target] = event.composedPath();
    const onControl = Boolean(
      event.target.closest(".jp-OutputArea, .cm-editor, .beamlib-remote, summary, a[href]") &&
        !target.matches(".jp-OutputArea, .jp-OutputArea-child, .jp-OutputArea-output"),
    );
    const move = (presses) => () => this.#move(presses);
    // A presenter's clicker sends the page keys, so they work even from a box.
    const keys = { Escape: () => this.stop(), PageDown: move(1), PageUp: move(-1) };
    if (!target.matches(NEEDS_SPACE)) keys[" "] = move(event.shiftKey ? -1 : 1);
    if (!onControl || event.target.closest(".beamlib-remote, summary")) {
      Object.assign(keys, { ArrowRight: move(1), ArrowDown: move(1), ArrowLeft: move(-1), ArrowUp: move(-1) });
      Object.assign(keys, { Home: move(-Infinity), End: move(Infinity) });
    }
    if (!onControl) keys.Enter = () => this.#openFold();
    if (event.shiftKey && target.closest(".cm-editor")) {
      keys.Enter = () => this.runner.run(this.notebook.activeCell);
    }

    const act = event.altKey || event.ctrlKey || event.metaKey ? undefined : keys[event.key];
    if (act) event.preventDefault();
    if (act || !onControl) event.stopPropagation();
    act?.();
  }

  #openFold() {
    const fold = this.stage.querySelector(".beamlib-on-slide:not(.beamlib-to-come) details:not([open])");
    if (fold) fold.open = true;
  }

  // Worked out afresh each time, because running a cell can change whether it has anything to show.
  #plan() {
    const cells = this.notebook.widgets;
    const all = slides(cells, (cell) => this.runner.isWaiting(cell));
    const steps = all.flatMap((slide) => slide.steps.map((step) => ({ slide, step, at: cells.indexOf(step[0]) })));
    return { all, steps, now: Math.max(0, steps.findLastIndex(({ at }) => at <= this.#place)) };
  }

  #move(presses) {
    const { steps, now } = this.#plan();
    if (now + presses === steps.length) return this.stop();
    this.#place = steps[Math.max(0, Math.min(now + presses, steps.length - 1))].at;
    this.#draw();
    this.notebook.mode = "command"; // In edit mode, selecting a cell would show its markup.
    this.notebook.activeCellIndex = this.#place;
    this.screen.focus({ preventScroll: true });
    this.notebook.outerNode.scrollTop = 0;
    this.notebook.activeCell.node.scrollIntoView({ block: "nearest" });
  }

  #draw() {
    const { all, steps, now } = this.#plan();
    const { slide, step } = steps[now];
    const onSlide = slide.steps.flat();
    const toCome = slide.steps.slice(slide.steps.indexOf(step) + 1).flat();
    for (const cell of this.notebook.widgets) {
      cell.toggleClass("beamlib-on-slide", onSlide.includes(cell));
      cell.toggleClass("beamlib-to-come", toCome.includes(cell));
      cell.toggleClass("beamlib-headed", slide.headed && cell === onSlide[0]);
      cell.toggleClass("beamlib-with-code", hasTag(cell, "show-input"));
    }
    this.#title.textContent = slide.title.replace(/[*`$]/g, "");
    this.#figure.hidden = !slide.figure;
    if (slide.figure) drawTrimmed(this.#figure, slide.figure);
    const trouble = { running: this.runner.progress, saved: "Not running", failed: "A cell failed" };
    const count = `${all.indexOf(slide) + 1} / ${all.length}`;
    const status = [trouble[this.runner.state], count].filter(Boolean);
    this.#remote.querySelector("span").textContent = status.join(" · ");
    this.#fit();
  }

  #fit() {
    const { clientWidth, clientHeight } = this.screen;
    const full = Math.min(clientWidth / STAGE.width, clientHeight / STAGE.height);
    const scale = Math.max(SMALLEST * full, Math.min(full, clientHeight / this.stage.offsetHeight));
    this.screen.style.setProperty("--beamlib-scale", scale);
    this.screen.style.setProperty("--beamlib-margin", `${(clientWidth - scale * STAGE.width) / 2}px`);
    this.screen.classList.toggle("beamlib-scrolls", scale * this.stage.offsetHeight > clientHeight + 1);
  }
}
