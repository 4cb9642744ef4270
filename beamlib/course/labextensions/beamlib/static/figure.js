// A figure shown again beside a slide has half the width, so it cannot spare its white margins.

const PAPER = 0xffffffff;
const drawn = new WeakMap();

/** Draw a cell's picture output on a canvas, cut down to the part that has ink on it. */
export async function drawTrimmed(canvas, output) {
  const png = output.data["image/png"];
  if (drawn.get(canvas) === png) return;
  drawn.set(canvas, png);
  canvas.ariaLabel = output.metadata?.["image/png"]?.alt ?? "";
  canvas.width = 0;
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  if (drawn.get(canvas) !== png) return; // The show has moved on.
  const { left, top, width, height } = inked(image);
  Object.assign(canvas, { width, height });
  canvas.getContext("2d").drawImage(image, -left, -top);
}

function inked(image) {
  const { width, height } = image;
  const pen = new OffscreenCanvas(width, height).getContext("2d");
  pen.drawImage(image, 0, 0);
  let [left, top, right, bottom] = [width, height, 0, 0];
  new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer).forEach((pixel, i) => {
    if (pixel === PAPER) return;
    const [x, y] = [i % width, Math.floor(i / width)];
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = y;
  });
  return { left, top, width: Math.max(0, right - left + 1), height: Math.max(0, bottom - top + 1) };
}
