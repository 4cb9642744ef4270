// How a notebook's cells divide into slides. course/_slides.py states the rules, and follows them too.

const HEADINGS = /^#{1,6} +(.+)$/gm;
const CODE_BLOCKS = /^```[^]*?^```/gm;

export const slideType = (cell) => cell.model.getMetadata("slideshow")?.slide_type ?? "";
export const hasTag = (cell, tag) => Boolean(cell.model.getMetadata("tags")?.includes(tag));

const source = (cell) => cell.model.sharedModel.getSource().trim();
const outputs = (cell) => cell.model.sharedModel.getOutputs?.() ?? [];

function showsSomething(cell) {
  if (cell.model.type !== "code") return cell.model.type === "markdown" && source(cell) !== "";
  return outputs(cell).length > 0 || hasTag(cell, "show-input");
}

function headings(cell) {
  if (cell.model.type !== "markdown") return [];
  return [...source(cell).replace(CODE_BLOCKS, "").matchAll(HEADINGS)].map((match) => match[1]);
}

/**
 * The slides, each as { title, headed, figure, steps }. A step is the cells that one press reveals.
 * `headed` says that the first cell opens with the title, and `figure` is an earlier output to show again.
 * `isWaiting` tells of a cell that is being run, and so may have something to show soon.
 */
export function slides(cells, isWaiting) {
  const found = [];
  let title = "";
  let figure = null;
  let opening = "slide"; // what the next cell with something to show will begin
  let keepsFigure = false;
  for (const cell of cells) {
    const type = slideType(cell);
    if (type === "skip" || type === "notes") continue;
    if (type === "slide" || type === "subslide") [opening, keepsFigure] = ["slide", hasTag(cell, "keep-figure")];
    else if (type === "fragment") opening ||= "step";
    if (!showsSomething(cell) && !isWaiting(cell)) continue;
    const own = headings(cell);
    if (opening === "slide") {
      const headed = own.length > 0 && source(cell).startsWith("#");
      found.push({ title: headed ? own[0] : title, headed, figure: keepsFigure ? figure : null, steps: [] });
    }
    if (opening) found.at(-1).steps.push([]);
    found.at(-1).steps.at(-1).push(cell);
    opening = "";
    title = own.at(-1) ?? title;
    figure = outputs(cell).findLast((output) => output.data?.["image/png"]) ?? figure;
  }
  return found;
}
