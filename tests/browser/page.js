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

  async leave() {
    await jupyterapp.commands.execute("deck:stop");
    // Slide mode is a saved setting, and would otherwise carry over to the next window.
    await jupyterapp.serviceManager.settings.save("jupyterlab-slideshow:plugin", "{}");
    await jupyterapp.serviceManager.sessions.shutdownAll();
  },

  drawn() {
    const waiting = (cell) =>
      cell.isPlaceholder() ||
      (cell.model.type === "markdown" && !cell.node.querySelector(".jp-RenderedMarkdown")) ||
      [...cell.node.querySelectorAll("img")].some((image) => !image.complete) ||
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

  presenting: () =>
    Boolean(document.querySelector(".jp-Deck .jp-deck-mod-visible")) &&
    jupyterapp.shell.leftCollapsed &&
    jupyterapp.shell.rightCollapsed &&
    lab.panel().node.offsetWidth >= lab.narrowestSlide,

  // On some starts JupyterLab keeps room for its hidden side bars, so slides must fit what is left then.
  narrowestSlide: 1150,
  narrow: (on) => void (lab.panel().node.style.maxWidth = on ? `${lab.narrowestSlide}px` : ""),

  // The cells of each slide.
  slides() {
    const slides = [];
    lab.cells().forEach((cell, i) => {
      const type = cell.model.getMetadata("slideshow")?.slide_type;
      if (type === "skip" || type === "notes") return;
      if (type === "slide" || type === "subslide" || !slides.length) slides.push([]);
      slides.at(-1).push(i);
    });
    return slides;
  },

  async measure(indices) {
    const nodes = indices.map(lab.node);
    for (const node of nodes) node.querySelectorAll("details").forEach((folded) => (folded.open = true));
    // A code editor finds its height a frame or two after it comes into view.
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    const hidden = indices.filter((i) => !lab.node(i).matches(".jp-deck-mod-onscreen.jp-deck-mod-visible"));
    if (hidden.length) throw new Error(`cells ${hidden} are not shown on their slide`);
    const outer = lab.panel().content.outerNode;
    const parts = ".jp-RenderedHTMLCommon, .jp-OutputArea-output, .jupyter-widgets.widget-box, .cm-scroller, pre";
    const boxes = nodes.flatMap((node) => [...node.querySelectorAll(parts)]).filter(
      (box) => !box.closest(".jp-Cell-inputWrapper") || box.closest(".jp-Cell-inputWrapper").offsetHeight,
    );
    const height = nodes.at(-1).getBoundingClientRect().bottom - nodes[0].getBoundingClientRect().top;
    const beyond = (pixels) => (pixels > 2 ? Math.round(pixels) : 0);
    return {
      title: lab.cells()[indices[0]].model.sharedModel.getSource().split("\n")[0].slice(0, 60),
      height: Math.round(height),
      too_tall: beyond(Math.max(outer.scrollHeight, height) - innerHeight),
      too_wide: beyond(Math.max(0, ...boxes.map((box) => box.scrollWidth - box.clientWidth))),
    };
  },
};
