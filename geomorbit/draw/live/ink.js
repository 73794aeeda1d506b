// Each kind of shape as ink in a panel's coordinates: { paths, region, spots }. The spots are for its label.

const OVERHANG = 14;
const ARC_SPACING = 2.3;

const SHAPES = {
  line({ ends }, [start, direction], panel, item) {
    const [origin, way, size] = [panel.place(start), unit(direction), norm(direction) * panel.scale];
    let [low, high] = [ends[0] === null ? -Infinity : ends[0] * size, ends[1] === null ? Infinity : ends[1] * size];
    const on = item.trimmed ? panel.dots.filter(({ at }) => Math.abs(dot(minus(at, origin), left(way))) < 0.01) : [];
    const held = on.map(({ at }) => dot(minus(at, origin), way)).filter((t) => low - 0.01 < t && t < high + 0.01);
    if (Math.max(...held) - Math.min(...held) >= OVERHANG) {
      if (ends[0] === null) low = Math.min(...held) - OVERHANG;
      if (ends[1] === null) high = Math.max(...held) + OVERHANG;
    }
    const span = spanIn(panel.window, origin, way, low, high);
    const paths = span ? [span.map((t) => plus(origin, way, t))] : [];
    return { paths, share: ends[1] === null ? 0.9 : 0.5, tip: ends[1] === null ? null : plus(origin, way, high) };
  },

  polyline(shape, corners, panel) {
    const path = corners.map(panel.place);
    return { paths: [path], tip: path.at(-1) };
  },

  polygon: (shape, corners, panel) => loop(corners.map(panel.place)),

  curve(shape, corners, panel) {
    const paths = panel.trace(courseOf(panel.machine, shape), 48);
    const closed = paths.length === 1 && gap(paths[0][0], paths[0].at(-1)) < 0.01;
    return { paths, region: closed ? paths[0] : null, share: 0.9 };
  },

  locus: (shape, corners, panel) => ({ paths: panel.trace(courseOf(panel.machine, shape), 360), share: 0.9 }),

  arc: (shape, corners, panel) => ({ paths: panel.trace(courseOf(panel.machine, shape), 24) }),

  sector: (shape, apex, panel) => loop([...SHAPES.arc(shape, [], panel).paths.flat(), ...apex.map(panel.place)]),

  ticks({ count }, runs, panel) {
    const lengths = runs.filter((_, index) => index % 2).map(norm);
    if (Math.min(...lengths) < (1 - panel.look.markTolerance) * Math.max(...lengths)) return { paths: [] };
    const segments = lengths.flatMap((_, index) => {
      const [start, direction] = runs.slice(2 * index);
      return clipped([start, plus(start, direction)].map(panel.place), panel.window);
    });
    const paths = segments.flatMap(([p, q]) => {
      const places = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74].map((share) => mix(p, q, share));
      const taken = [...panel.dots.map(({ at }) => at), ...panel.ticked];
      const middle = places.find((at) => taken.every((other) => gap(at, other) > 7)) ?? places[0];
      const way = unit(minus(q, p));
      panel.ticked.push(middle);
      const centers = range(count, (index) => plus(middle, way, 2.4 * (index - (count - 1) / 2)));
      return centers.map((center) => [-3.2, 3.2].map((side) => plus(center, left(way), side)));
    });
    return { paths, spots: () => spotsAlong(segments, 0.5, panel.window) };
  },

  angle({ arcs, reflex }, corners, panel) {
    const [A, B, C] = corners.map(panel.place);
    let turn = wrapped(heading(minus(C, B)) - heading(minus(A, B)));
    const askew = Math.abs(Math.abs(turn) - Math.PI / 2) > panel.look.markTolerance;
    if (beyond(panel.window, B) > 0 || (!arcs && askew)) return { paths: [] };
    if (reflex) turn -= turn < 0 ? -TAU : TAU;
    const [start, sweep, arm] = [heading(minus(turn > 0 ? A : C, B)), Math.abs(turn), Math.min(gap(A, B), gap(C, B))];
    const wedge = { vertex: B, start, sweep, arcs, radius: Math.SQRT2 * clamp(0.45 * arm, 3, 6) };
    let paths = [[[0, Math.SQRT1_2], [0.5, 1], [1, Math.SQRT1_2]].map(([share, out]) => onWedge(wedge, share, out * wedge.radius))];
    if (arcs) {
      wedge.radius = Math.min(clamp(9 / sweep, 13, 30), Math.max(0.45 * arm, 6)) + (arcs - 1) * ARC_SPACING;
      clearOf(panel.wedges, wedge);
      paths = range(arcs, (index) => range(33, (step) => onWedge(wedge, step / 32, wedge.radius - index * ARC_SPACING)));
    }
    panel.wedges.push(wedge);
    return { paths, region: [...paths[0], B], spots: () => spotsInAngle(wedge) };
  },
};

const loop = (ring) => (ring.length ? { paths: [[...ring, ring[0]]], region: ring, labelledInside: true } : { paths: [] });
const onWedge = (wedge, share, radius) => plus(wedge.vertex, towards(wedge.start + share * wedge.sweep), radius);

function courseOf(machine, { trace, ends }) {
  return ends ? arcCourse(machine, trace, ends) : wholeCourse(machine, trace);
}

// Widen a mark until it stands apart from the earlier ones that overlap or adjoin it.
function clearOf(earlier, wedge) {
  const spread = (wedge.arcs - 1) * ARC_SPACING;
  for (const other of [...earlier].sort((x, y) => x.radius - y.radius)) {
    const apart = Math.abs(wrapped(wedge.start + wedge.sweep / 2 - other.start - other.sweep / 2));
    const overlap = (wedge.sweep + other.sweep) / 2 - apart;
    if (gap(wedge.vertex, other.vertex) > 0.5 || overlap < -1e-3) continue;
    const room = overlap > 1e-3 ? 4 : 2.5;
    const [inner, outer] = [other.radius - Math.max(other.arcs - 1, 0) * ARC_SPACING, other.radius + room + spread];
    if (inner - room < wedge.radius && wedge.radius < outer) wedge.radius = outer;
  }
}

// Cuts a path back to make room for an arrowhead, and returns that head. It stops short of a dot at its tip.
function arrowhead(path, width, dots) {
  let tip = path.at(-1);
  const size = clamp(0.6 * lengthOf(path), 3, 5 + 2.2 * width);
  const way = unit(minus(tip, path.findLast((p) => gap(p, tip) >= size / 2) ?? path[0]));
  if (dots.some(({ at }) => gap(at, tip) < 1)) tip = plus(tip, way, -1.5);
  const notch = plus(tip, way, -0.75 * size);
  while (path.length > 1 && gap(path.at(-1), tip) < 0.75 * size) path.pop();
  path.push(notch);
  const [first, second] = [0.33, -0.33].map((side) => plus(plus(tip, way, -size), left(way), side * size));
  return [tip, first, notch, second];
}
