// What the browser tests ask of a page. Loaded before the page's own scripts.

// Formulas that MathJax refused, and TeX that it never saw, under a node.
window.texFaults = (root) => {
  const faults = [];
  const refused = '[data-mjx-error], mjx-mtext[style*="red"], [data-mml-node="mtext"][fill="red"]';
  for (const node of root.querySelectorAll(refused)) {
    const formula = node.closest("mjx-container").textContent;
    faults.push(`TeX error: ${node.getAttribute("data-mjx-error") ?? "unknown command"} in ${formula}`);
  }
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (text.parentElement.closest("pre, code, script, style, textarea, mjx-container, .cm-editor")) continue;
    if (/\$(?!\d+[ ,.])|\\[a-zA-Z]{2,}|\\[([]/.test(text.data)) {
      faults.push(`unrendered TeX: ${text.data.trim().slice(0, 80)}`);
    }
  }
  return faults;
};

window.lab = {
  panel: () => [...jupyterapp.shell.widgets("main")].find((widget) => widget.content?.widgets),
  cells: () => lab.panel().content.widgets,
  node: (index) => lab.cells()[index].node,
  active: () => lab.panel().content.activeCellIndex,
  activate: (index) => void (lab.panel().content.activeCellIndex = index),
  cellsWith: (css) => lab.cells().flatMap((cell, i) => (cell.node.querySelector(css) ? [i] : [])),

  ready() {
    const panel = window.jupyterapp && lab.panel();
    const kernel = panel?.sessionContext.session?.kernel;
    const connected = kernel?.connectionStatus === "connected" && kernel.status === "idle";
    return Boolean(connected && panel.context.isReady && !document.querySelector("#jupyterlab-splash"));
  },

  // A control sends its newest value the moment its last is answered, so no gap shows between the two.
  answered: () =>
    [...lab.panel().sessionContext.session.kernel._futures.values()].every(
      (request) => request.msg.header.msg_type !== "comm_msg",
    ),

  runAll() {
    lab.ran = false;
    jupyterapp.shell.activateById(lab.panel().id);
    jupyterapp.commands.execute("notebook:run-all-cells").finally(() => (lab.ran = true));
  },

  leave: () => jupyterapp.serviceManager.sessions.shutdownAll(),

  drawn() {
    // An anywidget is an empty element until its module has loaded. The blanks after one of ours stay so.
    const empty = ".jp-OutputArea-output > .lm-Widget:not(.jupyter-widgets):empty";
    const waiting = (cell) =>
      cell.isPlaceholder() ||
      (cell.model.type === "markdown" && !cell.node.querySelector(".jp-RenderedMarkdown")) ||
      [...cell.node.querySelectorAll("img")].some((image) => !image.complete) ||
      (cell.node.querySelector(empty) && !cell.node.querySelector(".bl-widget")) ||
      [...cell.node.querySelectorAll(".jp-OutputArea-output")].some((output) =>
        output.textContent.startsWith("Loading widget"),
      );
    return !lab.cells().some(waiting);
  },

  // Resolves once the notebook has gone unchanged over several of the browser's idle moments.
  async still() {
    let quiet = 0;
    const watcher = new MutationObserver(() => (quiet = 0));
    watcher.observe(lab.panel().content.node, { childList: true, subtree: true });
    while (quiet++ < 8) await new Promise((done) => requestIdleCallback(done, { timeout: 1000 }));
    watcher.disconnect();
    await document.fonts.ready;
  },

  // The browser lays out a cell only as the reader nears it, and a widget sets its formulas only then.
  async withEveryCellLaidOut(look) {
    const style = document.createElement("style");
    style.textContent = ".jp-Cell { content-visibility: visible !important }";
    document.head.append(style);
    await lab.still();
    const seen = look();
    style.remove();
    return seen;
  },

  faults: () =>
    lab.cells().flatMap((cell, i) => {
      const found = texFaults(cell.node);
      for (const output of cell.model.outputs?.toJSON() ?? []) {
        if (output.output_type === "error") found.push(`${output.ename}: ${output.evalue}`);
        if (output.name === "stderr") found.push(`stderr: ${output.text}`);
      }
      for (const output of cell.node.querySelectorAll(".jp-OutputArea-output")) {
        const broken = /model not found|Error displaying widget|Javascript Error|Click to show javascript/;
        if (broken.test(output.textContent)) found.push(`widget error: ${output.textContent.slice(0, 80)}`);
      }
      for (const image of cell.node.querySelectorAll("img[src]:not(.cm-widgetBuffer)")) {
        if (image.complete && !image.naturalWidth) found.push("broken picture");
      }
      return [...new Set(found)].map((fault) => `cell ${i}: ${fault}`);
    }),

  // Of the pixels, since a widget's picture gets a new address even when it is sent unchanged.
  digest(image) {
    if (!image?.complete || !image.naturalWidth) return null;
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    const pen = canvas.getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = new Uint32Array(pen.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return String(pixels.reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, 0));
  },

  state: () => lab.panel().node.dataset.beamlibState,
  atTheTop: () => lab.active() === 0 && lab.panel().content.outerNode.scrollTop === 0,
  presenting: () => Boolean(document.querySelector(".beamlib-show")),
  counter: () => document.querySelector(".beamlib-remote [role=status]").textContent,
  countsOnView: () =>
    [...lab.panel().node.querySelectorAll(".jp-InputArea-prompt, .jp-OutputArea-prompt")].filter(
      (prompt) => /\d/.test(prompt.textContent) && getComputedStyle(prompt).color !== "rgba(0, 0, 0, 0)",
    ).length,
  onSlide: () => lab.cells().flatMap((cell, i) => (cell.node.checkVisibility() ? [i] : [])),

  // What the room can see: the words and pictures that the browser draws inside the window.
  seen() {
    const drawn = (node) => {
      const box = node.getBoundingClientRect();
      return node.checkVisibility({ visibilityProperty: true }) && box.height > 4 && box.top < innerHeight;
    };
    const parts = ".beamlib-title, .jp-RenderedMarkdown > *, .jp-OutputArea-output, .cm-content";
    const content = [...lab.panel().content.node.querySelectorAll(parts)]
      .filter(drawn)
      .map((node) => node.textContent.trim() + (node.querySelector("img")?.src.slice(-200) ?? ""));
    return { content: content.join(""), complete: !document.querySelector(".beamlib-to-come") };
  },

  async measure() {
    const cells = lab.onSlide();
    const nodes = cells.map(lab.node);
    const folds = nodes.flatMap((node) => [...node.querySelectorAll(".jp-RenderedMarkdown details")]);
    for (const fold of folds) fold.open = true;
    // A code editor finds its height a frame or two after it comes into view.
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    const visible = (node) => node?.checkVisibility({ visibilityProperty: true });
    const parts = ".jp-RenderedHTMLCommon, .jp-OutputArea-output, .jupyter-widgets.widget-box, .cm-scroller, pre";
    const boxes = nodes.flatMap((node) => [...node.querySelectorAll(parts)]).filter(visible);
    const title = document.querySelector(".beamlib-title");
    const stage = title.parentElement;
    const smallestType = 20 / 24; // of the size that a slide has when it need not shrink
    const below = stage.getBoundingClientRect().bottom - innerHeight;
    const beyond = (pixels) => (pixels > 2 ? Math.round(pixels) : 0);
    return {
      cells,
      title: visible(title) && title.getBoundingClientRect().top >= 0 ? title.textContent : "",
      height: stage.offsetHeight,
      too_tall: beyond(Math.max(below, stage.offsetHeight - innerHeight / smallestType)),
      too_wide: beyond(Math.max(0, ...boxes.map((box) => box.scrollWidth - box.clientWidth))),
      code: cells.filter((i) => visible(lab.node(i).querySelector(".cm-content"))),
    };
  },
};
