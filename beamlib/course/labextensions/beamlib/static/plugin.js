// The course's commands in JupyterLab. A notebook that is not a lesson is left as it is.

import { addBanner } from "./banner.js";
import { Runner } from "./runner.js";
import { Show } from "./show.js";
import { hasTag, slideType } from "./slides.js";

const RUN = "beamlib:run";
const PRESENT = "beamlib:present";
const NOTES = "beamlib:speaker-notes";
const RUN_ALL = ["notebook:run-all-cells", "notebook:restart-run-all"];

const hasSlides = (panel) => Boolean(panel?.content.widgets.some((cell) => slideType(cell) === "slide"));

function isLesson(panel) {
  const cells = panel.content.widgets;
  const usesBeamlib = cells.some(
    ({ model }) => model.type === "code" && model.sharedModel.getSource().includes("beamlib"),
  );
  return usesBeamlib && (hasSlides(panel) || cells.some((cell) => hasTag(cell, "hide-input")));
}

/** The plugin, given JupyterLab's own packages by their short names. */
export function plugin(jupyter) {
  const runners = new WeakMap();
  const runnerOf = (panel) => runners.get(panel) ?? runners.set(panel, new Runner(jupyter, panel)).get(panel);

  function present(panel) {
    jupyter.notebook.NotebookActions.expandAllHeadings(panel.content);
    Show.start(panel.content, runnerOf(panel));
  }

  function addCommands(commands, tracker) {
    commands.addCommand(RUN, {
      label: "Run This Lesson",
      isEnabled: () => Boolean(tracker.currentWidget),
      execute: () => runnerOf(tracker.currentWidget).runAll(),
    });
    commands.addCommand(PRESENT, {
      label: "Present This Lesson",
      isEnabled: () => hasSlides(tracker.currentWidget),
      execute: () => present(tracker.currentWidget),
    });
    commands.addCommand(NOTES, {
      label: "Show Speaker Notes",
      isEnabled: () => hasSlides(tracker.currentWidget),
      isToggled: () => document.body.classList.contains("beamlib-with-notes"),
      execute: () => document.body.classList.toggle("beamlib-with-notes"),
    });
    // JupyterLab's own Run All ends on the last cell, or on the one that failed.
    commands.commandExecuted.connect(async (_, { id, result }) => {
      const panel = tracker.currentWidget;
      if (!RUN_ALL.includes(id) || !panel?.hasClass("beamlib-lesson")) return;
      await result;
      if (runnerOf(panel).state !== "live") return;
      panel.content.activeCellIndex = 0;
      panel.content.outerNode.scrollTop = 0;
    });
  }

  function addPresentButton(panel) {
    const button = new jupyter.apputils.ToolbarButton({
      label: "Present",
      tooltip: "Run this lesson and show it as slides",
      className: "beamlib-present",
      onClick: () => present(panel),
    });
    panel.toolbar.insertItem(0, "beamlib-present", button);
    // Where jupyterlab-slideshow is installed, its button would start a blank show at the selected cell.
    const divert = (event) => {
      if (!event.target.closest('[data-command="deck:toggle"]')) return;
      event.stopPropagation();
      if (event.type === "click") present(panel);
    };
    for (const type of ["mousedown", "click"]) panel.node.addEventListener(type, divert, true);
  }

  async function adopt(panel) {
    await panel.context.ready;
    if (!isLesson(panel)) return;
    panel.addClass("beamlib-lesson");
    runnerOf(panel).keepInOrder();
    addBanner(jupyter, panel, runnerOf(panel));
    if (hasSlides(panel)) addPresentButton(panel);
    const markNotes = () =>
      panel.content.widgets.forEach((cell) => cell.toggleClass("beamlib-notes", slideType(cell) === "notes"));
    markNotes();
    panel.content.activeCellChanged.connect(markNotes);
  }

  return {
    id: "beamlib:lessons",
    description: "Runs a lesson with one click, and presents it as slides.",
    autoStart: true,
    requires: [jupyter.notebook.INotebookTracker],
    optional: [jupyter.apputils.ICommandPalette, jupyter.mainmenu.IMainMenu],
    activate(app, tracker, palette, menu) {
      for (const name of ["lesson.css", "show.css"]) {
        const href = new URL(name, import.meta.url);
        document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
      }
      addCommands(app.commands, tracker);
      for (const command of [RUN, PRESENT, NOTES]) palette?.addItem({ command, category: "Lesson" });
      menu?.viewMenu.addGroup([{ command: PRESENT }, { command: NOTES }], 0);
      tracker.forEach(adopt);
      tracker.widgetAdded.connect((_, panel) => adopt(panel));
    },
  };
}
