// Positions [x, y], boxes [left, bottom, right, top], and paths, which are lists of positions.

const TAU = 2 * Math.PI;
const plus = (p, v, times = 1) => [p[0] + times * v[0], p[1] + times * v[1]];
const minus = (p, q) => plus(p, q, -1);
const mix = (p, q, share) => plus(p, minus(q, p), share);
const norm = (v) => Math.hypot(v[0], v[1]);
const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const dot = (u, v) => u[0] * v[0] + u[1] * v[1];
const left = (v) => [-v[1], v[0]];
const unit = (v) => (norm(v) ? [v[0] / norm(v), v[1] / norm(v)] : [1, 0]);
const heading = (v) => Math.atan2(v[1], v[0]);
const towards = (angle) => [Math.cos(angle), Math.sin(angle)];
const finite = (p) => Number.isFinite(p[0] + p[1]);
const clamp = (x, low, high) => Math.min(Math.max(x, low), high);
const wrapped = (angle) => angle - TAU * Math.round(angle / TAU);
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const least = (items, cost) => items.map((item) => [cost(item), item]).reduce((x, y) => (y[0] < x[0] ? y : x))[1];

const middleOf = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
const grown = (box, by) => [box[0] - by, box[1] - by, box[2] + by, box[3] + by];
const nearestIn = (box, p) => [clamp(p[0], box[0], box[2]), clamp(p[1], box[1], box[3])];
// Negative inside the box.
const beyond = (box, p) => Math.max(box[0] - p[0], box[1] - p[1], p[0] - box[2], p[1] - box[3]);

function boxAround(points) {
  const widen = (box, [x, y]) => [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  return points.reduce(widen, [Infinity, Infinity, -Infinity, -Infinity]);
}

// The range of t, within the one given, for which origin + t·direction is in the box, or null.
function spanIn(box, origin, direction, start = 0, end = 1) {
  for (const axis of [0, 1]) {
    const [low, high] = [box[axis] - origin[axis], box[axis + 2] - origin[axis]];
    if (direction[axis]) {
      start = Math.max(start, Math.min(low / direction[axis], high / direction[axis]));
      end = Math.min(end, Math.max(low / direction[axis], high / direction[axis]));
    } else if (low > 0 || high < 0) return null;
  }
  return start < end ? [start, end] : null;
}

function clipped(path, box) {
  const parts = [];
  let joined = false;
  for (let index = 1; index < path.length; index++) {
    const [p, q] = [path[index - 1], path[index]];
    const span = spanIn(box, p, minus(q, p));
    if (span && !(joined && span[0] === 0)) parts.push([mix(p, q, span[0])]);
    if (span) parts.at(-1).push(mix(p, q, span[1]));
    joined = span?.[1] === 1;
  }
  return parts;
}

// The part of a region that is in the box, cut off by one side after another.
function clippedRegion(ring, box) {
  return box.reduce((points, edge, side) => {
    const depth = (p) => (p[side % 2] - edge) * (side < 2 ? 1 : -1);
    return points.flatMap((q, index) => {
      const p = points.at(index - 1);
      const crossing = depth(p) < 0 !== depth(q) < 0 ? [mix(p, q, depth(p) / (depth(p) - depth(q)))] : [];
      return depth(q) < 0 ? crossing : [...crossing, q];
    });
  }, ring);
}

const lengthOf = (path) => path.reduce((sum, p, index) => sum + (index && gap(p, path[index - 1])), 0);

// The position at a share of a path's length, and the direction there.
function alongPath(path, share) {
  let rest = share * lengthOf(path);
  let index = 1;
  for (; index < path.length - 1 && rest > gap(path[index - 1], path[index]); index++) {
    rest -= gap(path[index - 1], path[index]);
  }
  const way = unit(minus(path[index], path[index - 1]));
  return [plus(path[index - 1], way, rest), way];
}

function centroid(ring) {
  let [sum, area] = [[0, 0], 0];
  ring.forEach((q, index) => {
    const weight = dot(left(ring.at(index - 1)), q);
    [sum, area] = [plus(sum, plus(ring.at(index - 1), q), weight), area + weight];
  });
  return Math.abs(area) > 1 ? plus([0, 0], sum, 1 / (3 * area)) : middleOf(boxAround(ring));
}
