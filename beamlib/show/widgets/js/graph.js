// One pair of axes on the sketch pad, with handles to drag. It draws what the boxes hold, and writes to them.
import { element } from "./base.js";

const HEADROOM = 1.2; // the axes go this much beyond their last tick
const BOWS = { straight: 0, hump: 1, dip: -1 };
const BOW = 0.2; // how far a curve stands off its chord, as a fraction of the reach

export const figures = (value) => String(Number(value.toPrecision(4))).replace("-", "−");
const percent = (fraction) => `${100 * fraction}%`;

function roundUp(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return [1, 2, 4, 10].find((step) => step * decade >= size * (1 - 1e-9)) * decade;
}

// Points (t, value) along a segment. M goes through its peaks, and V through the `zero` under the first one.
function curveOf({ start, end, shape, peaks, zero }, reach) {
  const way = BOWS[shape] ?? 0;
  const chord = (t) => start + (end - start) * t;
  const known = peaks.filter(({ t, value }) => t > 0 && t < 1 && value !== undefined);
  const needed = zero > 0 && zero < 1 ? -chord(zero) / (4 * zero * (1 - zero)) : 0;
  const gentle = Math.min(BOW * reach, Math.max(Math.abs(end - start) / 4, (BOW * reach) / 5)); // shows no false peak
  const bow = needed * way > 0 ? needed : way * (start === end || zero !== undefined ? BOW * reach : gentle);
  let height = (t) => chord(t) + 4 * t * (1 - t) * bow;
  if (known.length) {
    // Between one point and the next, a parabola that is level at the peak, or a line if that was chosen.
    const stops = [{ t: 0, value: start }, ...known.sort((a, b) => a.t - b.t), { t: 1, value: end }];
    height = (t) => {
      const i = Math.max(
        1,
        stops.findIndex((stop) => stop.t >= t),
      );
      const s = (t - stops[i - 1].t) / (stops[i].t - stops[i - 1].t);
      const eased = i === 1 ? s * (2 - s) : i === stops.length - 1 ? s * s : s * s * (3 - 2 * s);
      return stops[i - 1].value + (stops[i].value - stops[i - 1].value) * (way ? eased : s);
    };
  }
  return Array.from({ length: 41 }, (_, i) => [i / 40, height(i / 40)]);
}

// `read()` gives each segment's {start, end, shape, peaks}, with undefined for what is not drawn.
// `write(name, text)` fills a box, and `done(name)` follows the end of a drag.
export function graph(letter, question, { read, write, done }) {
  const { stations } = question;
  const across = (x) => x / stations.at(-1);
  const along = (i, t) => across(stations[i] + t * (stations[i + 1] - stations[i]));
  let reach = question.reach[letter];
  let held = null; // the handle under the pointer; the scale stays still meanwhile
  const down = (value) => Math.min(1.05, Math.max(-0.05, 0.5 - value / (2 * HEADROOM * reach)));
  const step = () => 10 ** Math.floor(Math.log10(reach / 20));

  const ink = element("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none" });
  const words = element("div");
  const handles = stations.slice(1).flatMap((_, i) =>
    Object.entries({ start: 0, shape: 0.5, end: 1 }).map(([part, t]) => {
      const name = `${letter}${i + 1} ${part}`;
      const node = element("div", { class: "bl-handle", "data-name": name, "data-part": part });
      node.style.left = percent(along(i, t));
      node.style.maxWidth = percent(along(i, 0.5) - along(i, 0)); // so that a short segment's ends do not overlap
      return { i, part, name, node, x: along(i, t) };
    }),
  );
  const area = element(
    "div",
    { class: "bl-axes" },
    ink,
    words,
    handles.map(({ node }) => node),
  );
  area.style.marginLeft = percent(question.frame[0]);
  area.style.width = percent(question.frame[1]);

  function label(text, x, y, sort) {
    const node = element("span", { class: sort }, text);
    Object.assign(node.style, { left: percent(x), top: percent(y) });
    return node;
  }

  // The scale follows the student's own values, and never the right ones.
  function rescale(segments) {
    const values = segments.flatMap(({ start, end, peaks }) => [start, end, ...peaks.map(({ value }) => value)]);
    const most = Math.max(0, ...values.map((value) => Math.abs(value ?? 0)));
    const first = question.reach[letter];
    const lost = most > 0 && most < first / 5 && !values.includes(undefined) && !question.number;
    reach = most > first || lost ? roundUp(most) : first;
  }

  function draw(marks) {
    const segments = read();
    if (!held) rescale(segments);
    const line = (x1, y1, x2, y2, sort) => element("line", { x1, y1, x2, y2, class: sort });
    const ticks = [-1, -0.5, 0, 0.5, 1].map((share) => share * reach);
    const shapes = [
      ...ticks.map((value) => line(0, down(value), 1, down(value), value ? "bl-grid" : "bl-zero")),
      ...stations.map((x) => line(across(x), 0, across(x), 1, "bl-grid")),
    ];
    const labels = [
      element("span", { class: "bl-axis-name" }, `${letter} (${question.units[letter]})`),
      ...ticks.map((value) => label(figures(value), 0, down(value), "bl-tick")),
      ...(letter === "M" ? stations.map((x) => label(figures(x), across(x), 1, "bl-station")) : []),
    ];
    const middles = segments.map((segment, i) => {
      const { start, end } = segment;
      const previous = i ? segments[i - 1].end : 0;
      const jump = (x, from, to) =>
        from !== undefined && to !== undefined && shapes.push(line(x, down(from), x, down(to), "bl-curve"));
      jump(along(i, 0), previous, start);
      if (i === segments.length - 1) jump(1, end, 0);
      const value = (y, t, sort, under = y < 0) =>
        y && labels.push(label(figures(y), along(i, t), down(y), `bl-value ${sort} ${under ? "bl-under" : ""}`));
      if (start !== previous) value(start, 0, "bl-after");
      if (end !== start) value(end, 1, "bl-before");
      const inside = (t) => Math.abs(t - 0.5) > 0.2; // near an end, a label keeps clear of that end's
      for (const { t, value: y } of segment.peaks) if (t > 0 && t < 1) value(y, t, "", y > 0 === inside(t));
      const wrong = Object.entries(marks).some(
        ([name, mark]) => name.startsWith(`${letter}${i + 1} `) && mark.status === "mistake",
      );
      if (wrong)
        shapes.unshift(
          element("rect", { x: along(i, 0), width: along(i, 1) - along(i, 0), height: 1, class: "bl-astray" }),
        );
      if (start === undefined || end === undefined) return undefined;
      const curve = curveOf(segment, reach);
      const points = curve.map(([t, y]) => `${along(i, t)},${down(y)}`).join(" ");
      shapes.push(element("polygon", { points: `${along(i, 0)},0.5 ${points} ${along(i, 1)},0.5` }));
      shapes.push(element("polyline", { points, class: "bl-curve" }));
      return curve[20][1];
    });
    for (const { i, part, name, node } of handles) {
      const value = part === "shape" ? middles[i] : segments[i][part];
      node.hidden = part === "shape" && value === undefined;
      node.style.top = percent(down(value ?? 0));
      node.dataset.status = value === undefined ? "blank" : (marks[name]?.status ?? "");
    }
    ink.replaceChildren(...shapes);
    words.replaceChildren(...labels);
  }

  // Sets a handle from the pointer's height. The middle one bends its segment.
  function move({ i, part, name }, event) {
    const box = area.getBoundingClientRect();
    const share = Math.max(-0.1, Math.min(1.1, (event.clientY - box.top) / box.height));
    const value = (0.5 - share) * 2 * HEADROOM * reach;
    if (part !== "shape")
      return write(name, String(Number((Math.round(value / step()) * step()).toPrecision(10))));
    const { start, end } = read()[i];
    const bow = (value - (start + end) / 2) / reach;
    return write(name, Math.abs(bow) < BOW / 2 ? "straight" : bow > 0 ? "hump" : "dip");
  }

  // A press on a handle takes it. A press elsewhere places the nearest end of the segment that it is in.
  function handleAt(event) {
    const box = area.getBoundingClientRect();
    const x = Math.min(1, Math.max(0, (event.clientX - box.left) / box.width));
    const i = stations.slice(1).findIndex((end) => x <= across(end));
    const part = x < along(i, 0.5) ? "start" : "end";
    return (
      handles.find(({ node }) => node === event.target) ??
      handles.find((each) => each.i === i && each.part === part)
    );
  }

  area.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    held = {
      handle: handleAt(event),
      y: event.clientY,
      moved: false,
      onHandle: event.target.matches(".bl-handle"),
    };
    area.setPointerCapture(event.pointerId);
    event.preventDefault();
  });
  area.addEventListener("pointermove", (event) => {
    if (!held || (event.pointerType === "touch" && !held.onHandle)) return; // that finger is scrolling
    held.moved ||= Math.abs(event.clientY - held.y) > 2;
    if (held.moved) move(held.handle, event);
  });
  area.addEventListener("pointerup", (event) => {
    if (!held) return;
    const { handle, moved, onHandle } = held;
    const now = read()[handle.i][handle.part];
    if (moved || !onHandle) move(handle, event);
    else if (handle.part === "shape") write(handle.name, question.shapes[(question.shapes.indexOf(now) + 1) % 3]);
    else if (now === undefined) write(handle.name, "0");
    held = null;
    done(handle.name);
  });
  area.addEventListener("pointercancel", () => (held = null));

  // The boxes say all that the picture does, and are how the keyboard and a screen reader draw.
  const node = element("div", { class: "bl-graph", "data-letter": letter, "aria-hidden": "true" }, area);
  const point = (name) => handles.forEach((each) => each.node.classList.toggle("bl-chosen", each.name === name));
  return { node, draw, step, point };
}
