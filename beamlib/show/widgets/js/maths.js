// Typesets the mathematics in a widget with whatever sets the text around it, so that the two look alike.

let fetched = null;

// Colab and some editors give a widget no typesetter, so there one is fetched.
function fetchMathJax(address) {
  fetched ??= new Promise((resolve, reject) => {
    window.MathJax = { startup: { typeset: false } };
    const script = Object.assign(document.createElement("script"), { src: address });
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
  });
  return fetched;
}

async function typesetNow(model, spans) {
  const jupyter = model.widget_manager?.rendermime?.latexTypesetter;
  if (jupyter) {
    for (const span of spans) await jupyter.typeset(span);
    return;
  }
  if (document.readyState !== "complete") {
    await new Promise((resolve) => window.addEventListener("load", resolve));
  }
  if (fetched || (!window.MathJax && model.get("mathjax"))) await fetchMathJax(model.get("mathjax"));
  const mathJax = window.MathJax;
  if (mathJax?.Hub) return mathJax.Hub.Queue(["Typeset", mathJax.Hub, spans]);
  await mathJax?.startup?.promise;
  await mathJax?.typesetPromise?.(spans);
}

// MathJax measures the text around a formula, so it must wait until `node` has a place on the page.
export function typeset(model, node, done) {
  const spans = [...node.querySelectorAll(".bl-maths")];
  if (!spans.length) return;
  const watcher = new ResizeObserver(() => {
    if (!node.closest(".bl-widget")?.offsetWidth) return;
    watcher.disconnect();
    typesetNow(model, spans).then(done, () => {}); // with no typesetter at all, the TeX stays as it is
  });
  watcher.observe(node.closest(".bl-widget"));
}
