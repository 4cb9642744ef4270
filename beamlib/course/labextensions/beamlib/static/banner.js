// The strip above a lesson that offers to run it. It goes once the lesson is live.

const HEIGHT = 52; // pixels

export function addBanner(jupyter, panel, runner) {
  const banner = new jupyter.widgets.Widget();
  banner.addClass("beamlib-banner");
  banner.node.innerHTML = '<button type="button"></button><span role="status"></span>';
  const [button, words] = banner.node.children;
  // The header takes its height from the least that its contents allow.
  banner.node.style.minHeight = `${HEIGHT}px`;
  panel.contentHeader.addWidget(banner);

  function update() {
    const { state } = runner;
    const [action, message] = {
      saved: ["▶ Run this lesson", "This is a saved copy. Run it to use the sliders and answer boxes."],
      running: ["Running…", `${runner.progress}. You can start reading.`],
      failed: ["Show me", "One cell ended in an error, so what follows it may not work."],
      live: ["", ""],
    }[state];
    button.textContent = action;
    button.disabled = state === "running";
    words.textContent = message;
    panel.node.dataset.beamlibState = state;
    if (banner.isHidden !== (state === "live")) {
      banner.setHidden(state === "live");
      panel.contentHeader.fit();
    }
  }

  button.addEventListener("click", () => {
    const notebook = panel.content;
    if (runner.state === "failed") {
      notebook.activeCellIndex = notebook.widgets.indexOf(runner.failure);
      notebook.scrollToCell(runner.failure);
    } else {
      runner.runAll();
    }
    notebook.activate();
  });
  runner.addEventListener("change", update);
  update();
}
