// Formulas and tables that are wider than the page: they scroll, which the keyboard must be able to do too.

function isWide(node) {
  const room = node.parentElement.closest("p, li, div, details").getBoundingClientRect().width;
  return node.firstElementChild.getBoundingClientRect().width > room + 1;
}

function markWide(blocks) {
  const nodes = blocks.flatMap((block) => [...block.querySelectorAll(":is(.table, mjx-container):not(.table *)")]);
  for (const [node, wide] of nodes.map((node) => [node, isWide(node)])) {
    node.classList.toggle("too-wide", wide);
    if (wide) node.tabIndex = 0;
    else node.removeAttribute("tabindex");
  }
}

Promise.resolve(window.MathJax.startup?.promise).then(() => {
  const resizing = new ResizeObserver((changes) => requestAnimationFrame(() => markWide(changes.map(({ target }) => target))));
  const blocks = document.querySelectorAll("main :is(.text, .speaker, .output):not(:has([data-bl-widget]))");
  blocks.forEach((block) => resizing.observe(block));
});
