// Runs a lesson's cells without moving the reader, and knows which of them this kernel has run.

const CARRY_ON = { tags: ["raises-exception"] }; // One failing cell must not cancel those queued behind it.
const LOST = ["restarting", "autorestarting", "dead"];

/** Sends a "change" event whenever its state or progress may have changed. */
export class Runner extends EventTarget {
  #sent = new Set(); // the cells that this kernel has been given
  #waiting = new Set(); // those of them that it has not finished
  #complete = false;
  #starting = false;
  #ordered = false;

  constructor(jupyter, panel) {
    super();
    this.jupyter = jupyter;
    this.panel = panel;
    const { executionScheduled, executed } = jupyter.notebook.NotebookActions;
    const ours = (act) => (_, { notebook, cell }) => {
      if (notebook === panel.content && this.cells.includes(cell)) act(cell);
    };
    // Naming the panel as the receiver ends these connections when it is closed.
    executionScheduled.connect(ours((cell) => this.#scheduled(cell)), panel);
    executed.connect(ours((cell) => this.#finished(cell)), panel);
    panel.sessionContext.kernelChanged.connect(() => this.#forget(), panel);
    panel.sessionContext.statusChanged.connect((_, status) => {
      if (LOST.includes(status)) this.#forget();
    }, panel);
  }

  get cells() {
    return this.panel.content.widgets.filter(
      ({ model }) => model.type === "code" && model.sharedModel.getSource().trim(),
    );
  }

  /** "saved" until every cell has been run, "running" on the way, and then "live" or "failed". */
  get state() {
    if (this.#complete) return "live";
    if (this.#starting) return "running";
    if (!this.cells.every((cell) => this.#sent.has(cell))) return "saved";
    if (this.#waiting.size) return "running";
    return this.failure ? "failed" : "live";
  }

  /** The first cell that ended in an error. */
  get failure() {
    const failed = ({ model }) => model.outputs.toJSON().some((output) => output.output_type === "error");
    return this.cells.find((cell) => this.#sent.has(cell) && failed(cell));
  }

  get progress() {
    return `Running the lesson: ${this.#sent.size - this.#waiting.size} of ${this.cells.length}`;
  }

  isWaiting(cell) {
    return this.#waiting.has(cell);
  }

  /** From now on, running a cell first runs those above it that this kernel has not seen. */
  keepInOrder() {
    this.#ordered = true;
  }

  /** Run every cell, starting a kernel if there is none. */
  async runAll() {
    if (this.state === "running") return;
    const session = this.panel.sessionContext;
    this.#complete = false;
    this.#starting = true;
    this.#changed();
    try {
      await session.ready;
      if (session.session?.kernel?.status === "dead") await session.shutdown();
      if (!session.session?.kernel) await session.changeKernel({ name: session.specsManager.specs.default });
    } finally {
      this.#starting = false;
      const runs = session.session?.kernel ? this.cells.map((cell) => this.run(cell)) : [];
      this.#changed();
      await Promise.all(runs);
    }
  }

  /** Run one cell. */
  async run(cell) {
    this.#begin(cell);
    // This is rejected if the kernel stops or the cell is run again, and both are heard of by signals.
    const run = this.jupyter.cells.CodeCell.execute(cell, this.panel.sessionContext, CARRY_ON);
    await run.then(() => this.#finished(cell)).catch(() => {});
  }

  // JupyterLab announces a cell just before it sends it, so what is sent from here runs first.
  #scheduled(cell) {
    const above = this.#ordered ? this.cells.slice(0, this.cells.indexOf(cell)) : [];
    for (const earlier of above) if (!this.#sent.has(earlier)) this.run(earlier);
    this.#begin(cell);
    this.#changed();
  }

  #begin(cell) {
    this.#sent.add(cell);
    this.#waiting.add(cell);
    cell.addClass("beamlib-ran");
  }

  #finished(cell) {
    // After an error, JupyterLab's own Run All drops the cells that were queued, and gives them no count.
    if (cell.model.executionCount === null && !this.#complete) return this.#forget([cell]);
    this.#waiting.delete(cell);
    this.#complete = this.state === "live"; // Kept, so that a reader's new cells do not undo it.
    this.#changed();
  }

  #forget(cells = [...this.#sent]) {
    for (const cell of cells) {
      this.#sent.delete(cell);
      this.#waiting.delete(cell);
      cell.removeClass("beamlib-ran");
    }
    this.#complete = false;
    this.#changed();
  }

  #changed() {
    if (!this.panel.isDisposed) this.dispatchEvent(new Event("change"));
  }
}
