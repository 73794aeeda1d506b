// One view: an SVG for its ink, with the labels laid over it. Lengths are points, and y runs upwards.

// The room round the frame, for labels.
const BORDER = 24;
// In pixels: the smallest lettering, and the radius of the ring round a handle.
const LEAST_FONT = 14;
const RING = 7;

function element(parent, tag, attributes = {}) {
  const inSvg = tag === "svg" || parent instanceof SVGElement;
  const made = inSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, value);
  return parent.appendChild(made);
}

const outline = (paths, end = "") => paths.map((path) => `M${path.map((p) => `${p[0].toFixed(2)} ${p[1].toFixed(2)}`).join("L")}${end}`).join("");

class Panel {
  constructor(holder, plan, { shapes, look, handles }, machine) {
    Object.assign(this, { holder, plan, shapes, look, machine });
    const [x0, y0, x1, y1] = plan.frame;
    this.window = grown([0, 0, (x1 - x0) * plan.scale, (y1 - y0) * plan.scale], 1e-6);
    this.page = grown(this.window, BORDER);
    this.ringed = new Set(handles.map((handle) => handle.shape));
    const [width, height] = minus(this.page.slice(2), this.page);
    holder.style.maxWidth = `min(${2 * width}px, var(--tallest) * ${width / height})`;
    const svg = element(holder, "svg", { viewBox: `${-BORDER} ${-this.page[3]} ${width} ${height}`, role: "img", "aria-label": document.title });
    const [shades, strokes, heads, dots] = range(4, () => element(svg, "g", { transform: "scale(1 -1)" }));
    this.leaders = element(strokes, "path", { stroke: "#555", "stroke-width": 0.35 });
    this.items = plan.items.map((item) => this.prepared(item, shades, strokes, heads, dots));
    this.first = this.boxOf(plan.around);
    this.reset();
    const wanted = this.items.filter(({ index, shape }) => this.ringed.has(index) || shape.kind === "curve");
    this.kept = wanted.map(({ index }) => index).filter((index) => this.frames(this.boxOf([index])));
    this.measure();
  }

  prepared(item, shades, strokes, heads, dots) {
    const { color, width, dashes, name } = item;
    const pen = { stroke: color, "stroke-width": width ?? 0.6, "stroke-dasharray": dashes?.join(), "stroke-linecap": dashes?.[0] > 1 ? "butt" : "round" };
    const made = { ...item, index: item.shape, shape: this.shapes[item.shape] };
    const named = { "data-kind": made.shape.kind, "data-name": name };
    if (item.radius) made.dot = element(dots, "circle", { r: item.radius, fill: color, ...named });
    if (item.fill) made.shade = element(shades, "path", { fill: item.fill, "fill-opacity": this.look.fillOpacity });
    if (width || item.radius) made.stroke = element(strokes, "path", item.radius ? pen : { ...pen, ...named });
    if (item.arrow || item.radius) made.head = element(heads, "path", { fill: color });
    if (item.label) {
      made.label = { node: element(this.holder, "div", { class: "label", style: `color:${color}` }) };
      // Python has escaped the user's text in it.
      made.label.node.innerHTML = item.label;
    }
    return made;
  }

  reset() {
    [this.origin, this.scale] = [this.plan.frame.slice(0, 2), this.plan.scale];
    for (const { label } of this.items) if (label) label.choice = null;
  }

  // `zoom` is in pixels to the point.
  measure() {
    this.zoom = this.holder.getBoundingClientRect().width / (this.page[2] - this.page[0]) || 1;
    const labelled = this.items.filter((item) => item.label);
    for (const { label, shape } of labelled) {
      label.node.style.fontSize = `${Math.max(LEAST_FONT, this.look.fontSize * this.zoom) * (shape.kind === "angle" ? 0.9 : 1)}px`;
      label.node.hidden = false;
    }
    for (const { label } of labelled) {
      const { width, height } = label.node.getBoundingClientRect();
      label.size = [width / this.zoom, height / this.zoom];
    }
  }

  place = (p) => plus([0, 0], minus(p, this.origin), this.scale);
  unplace = (p) => plus(this.origin, p, 1 / this.scale);
  pixels = (p) => [(p[0] - this.page[0]) * this.zoom, (this.page[3] - p[1]) * this.zoom];
  trace = (course, count) => traced((share) => this.place(course(share)), this.window, count);

  pointer(event) {
    const box = this.holder.getBoundingClientRect();
    return [this.page[0] + (event.clientX - box.left) / this.zoom, this.page[3] - (event.clientY - box.top) / this.zoom];
  }

  // The positions that fix a shape, or null while it does not exist.
  corners(shape) {
    const corners = shape.at.map((pair) => pair.map((slot) => this.machine.values[slot]));
    return !this.machine.obstacles[shape.gate] && corners.every(finite) ? corners : null;
  }

  // The box round those of some shapes that exist and have an end.
  boxOf(indices) {
    const points = indices.map((index) => this.shapes[index]).flatMap((shape) => {
      const corners = this.corners(shape);
      if (!corners || shape.kind === "ticks") return [];
      if (shape.kind === "line") return shape.ends.filter((t) => t !== null).map((t) => plus(corners[0], corners[1], t));
      if (!shape.trace) return corners;
      const course = courseOf(this.machine, shape);
      const samples = range(129, (index) => course(index / 128));
      const size = norm(minus(boxAround(samples).slice(2), boxAround(samples)));
      const closed = samples.every((p, index) => gap(p, samples.at(index - 1)) < size / 4);
      return shape.ends || closed ? [...corners, ...samples.filter(finite)] : [];
    });
    return points.length ? boxAround(points) : null;
  }

  // The scale at which a box just fills the frame. A speck has none.
  filling(box) {
    const [width, height] = minus(box.slice(2), box);
    return Math.max(width, height) > 1e-7 * norm(middleOf(box)) ? Math.min(this.window[2] / width, this.window[3] / height) : NaN;
  }

  aim(center, scale) {
    if (scale > 0 && scale < Infinity) this.scale = scale;
    this.origin = plus(center, middleOf(this.window), -1 / this.scale);
  }

  // An enlargement keeps to the objects that it was framed round.
  follow() {
    const box = this.first && this.boxOf(this.plan.around);
    if (box) this.aim(middleOf(box), (this.plan.scale * this.filling(box)) / this.filling(this.first));
  }

  frames(box) {
    return box !== null && [box, box.slice(2)].every((corner) => beyond(this.window, this.place(corner)) <= 0);
  }

  // After a move, zoom out to the free points and closed curves that have left the frame, unless they are far off.
  widen() {
    for (const box of this.first ? [] : this.kept.map((index) => this.boxOf([index]))) {
      if (!box || this.frames(box)) continue;
      const room = grown(box, BORDER / this.scale);
      const both = boxAround([room, room.slice(2), this.origin, this.unplace(this.window.slice(2))]);
      if (this.filling(both) > this.scale / (norm(minus(box.slice(2), box)) ? 2.2 : 6)) this.aim(middleOf(both), this.filling(both));
    }
  }

  fit() {
    const box = this.boxOf(this.items.map((item) => item.index));
    if (box) this.aim(middleOf(box), 0.85 * this.filling(box));
  }

  // Where the line from the middle to a position outside the frame leaves it.
  edgeTowards(at) {
    const [middle, way] = [middleOf(this.window), unit(minus(at, middleOf(this.window)))];
    return [plus(middle, way, spanIn(this.window, middle, way, 0, Infinity)[1]), way];
  }

  draw() {
    Object.assign(this, { dots: [], wedges: [], ticked: [] });
    const turn = ({ shape }) => ({ point: 0, angle: shape.arcs ? 3 : 2 })[shape.kind] ?? 1;
    const [inked, wishes] = [[], []];
    for (const item of [...this.items].sort((x, y) => turn(x) - turn(y))) {
      const corners = this.corners(item.shape);
      const ink = !corners ? { paths: [] } : item.dot ? this.pointInk(item, corners[0]) : this.shapeInk(item, corners);
      item.dot?.setAttribute("display", ink.dot ? "inline" : "none");
      item.stroke?.setAttribute("d", outline(ink.paths));
      item.head?.setAttribute("d", ink.head ? outline([ink.head], "Z") : "");
      item.shade?.setAttribute("d", ink.region?.length ? outline([ink.region], "Z") : "");
      if (item.stroke) inked.push(...ink.paths, ink.head ?? []);
      if (item.label) {
        const spots = ink.spots?.() ?? [];
        item.label.node.hidden = !spots.length;
        if (spots.length) wishes.push({ label: item.label, spots });
      }
    }
    placeLabels(wishes, this.dots, inked, this.page);
    for (const { label, box } of wishes) {
      const [x, y] = this.pixels([box[0], box[3]]);
      label.node.style.transform = `translate(${x.toFixed(1)}px,${y.toFixed(1)}px)`;
    }
    const led = wishes.filter(({ spot }) => spot.led);
    this.leaders.setAttribute("d", outline(led.map(({ spot, box }) => [spot.anchor, nearestIn(grown(box, 1), spot.anchor)])));
  }

  // A labelled point beyond the frame gets an arrow at the edge.
  pointInk(item, position) {
    const at = this.place(position);
    if (beyond(this.window, at) <= 0) {
      const radius = this.ringed.has(item.index) ? RING / this.zoom : item.radius;
      this.dots.push({ at, radius });
      item.dot.setAttribute("cx", at[0].toFixed(2));
      item.dot.setAttribute("cy", at[1].toFixed(2));
      return { paths: [], dot: true, spots: () => spotsRound(at, radius, this.window) };
    }
    if (!this.plan.pointers || !item.label || !finite(at)) return { paths: [] };
    const [edge, way] = this.edgeTowards(at);
    const shaft = [plus(edge, way, 4), plus(edge, way, 20)];
    return { paths: [shaft], head: arrowhead(shaft, 0.6, []), spots: () => spotsRound(plus(edge, way, 12), 5, this.window) };
  }

  shapeInk(item, corners) {
    const ink = SHAPES[item.shape.kind](item.shape, corners, this, item);
    const paths = ink.paths.flatMap((path) => clipped(path, grown(this.window, 0.01)));
    const region = ink.region ? clippedRegion(ink.region, this.window) : [];
    const pointed = item.arrow && item.width && paths.length && !(ink.tip && beyond(this.window, ink.tip) > 0);
    const inside = ink.labelledInside && region.length > 2;
    const spots = ink.spots ?? (() => (inside ? spotsWithin(region) : spotsAlong(paths, ink.share ?? 0.5, this.window)));
    return { paths, region, spots, head: pointed && arrowhead(paths.at(-1), item.width, this.dots) };
  }
}
