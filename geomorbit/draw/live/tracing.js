// Running a trace's driver through its range: to draw a curve or a locus, and to find a point of it.

const NOWHERE = [NaN, NaN];
// In points: how far a drawn curve may stray.
const FLATNESS = 0.12;
const MAX_HALVINGS = 30;
const MAX_SAMPLES = 8000;

// A function from the driver's value to the position, which is NOWHERE where the traced point does not exist.
function positions(machine, trace, slack = 0) {
  const sweep = machine.sweep(trace);
  return (value) => {
    const { at, margin } = sweep(value);
    return margin >= -slack && finite(at) ? at : NOWHERE;
  };
}

// A function from a share, 0 to 1, to the position, over the driver's whole range.
function wholeCourse(machine, trace) {
  const [at, [low, high]] = [positions(machine, trace, 1e-9), machine.bounds(trace.driver)];
  const [first] = machine.code[trace.driver][2];
  const inner = (share) => clamp(share, 1e-9, 1 - 1e-9);
  if (Number.isFinite(high - low)) return (share) => at(low + inner(share) * (high - low));
  const [bound, sense] = Number.isFinite(high) ? [high, -1] : [low, 1];
  if (trace.period) return (share) => at(first + sense * share * trace.period);
  if (!Number.isFinite(bound)) return (share) => at(Math.tan((inner(share) - 0.5) * Math.PI) * Math.max(1, Math.abs(first)));
  return (share) => at(bound + sense * Math.tan((inner(share) * Math.PI) / 2) * (Math.abs(first - bound) || 1));
}

// The same between two values of the driver, by the way round on which the trace's margins are met.
function arcCourse(machine, trace, ends) {
  const sweep = machine.sweep(trace);
  const at = (angle) => sweep(trace.period ? angle : Math.tan(angle / 2));
  const [start, end] = ends.map((slot) => (trace.period ? machine.values[slot] : 2 * Math.atan(machine.values[slot])));
  const short = wrapped(end - start);
  const turn = at(start + short / 2).margin >= 0 ? short : short - TAU * Math.sign(short);
  return (share) => at(start + share * turn).at;
}

// A course as paths, fine where it nears the box. Samples that stay apart however close their shares are not joined.
function traced(course, box, count) {
  const paths = [[]];
  let budget = MAX_SAMPLES;
  const add = (p, joined) => {
    if (!joined) paths.push([]);
    if (finite(p)) paths.at(-1).push(p);
  };
  const refine = (s, p, t, q, depth) => {
    const whole = finite(p) && finite(q);
    if (whole ? Math.min(beyond(box, p), beyond(box, q)) > gap(p, q) : !finite(p) && !finite(q)) return add(q, whole);
    if (depth === MAX_HALVINGS || --budget < 0) return add(q, gap(p, q) < 2);
    const middle = course((s + t) / 2);
    if (gap(middle, mix(p, q, 0.5)) < FLATNESS) return add(q, true);
    refine(s, p, (s + t) / 2, middle, depth + 1);
    refine((s + t) / 2, middle, t, q, depth + 1);
  };
  // Unevenly spaced, so as to miss the round values at which a construction tends to degenerate.
  const shares = range(count + 1, (index) => (index / count) * (1 + 0.0137 * (1 - index / count)));
  const points = shares.map(course);
  add(points[0], true);
  for (let index = 0; index < count; index++) refine(shares[index], points[index], shares[index + 1], points[index + 1], 0);
  return paths.filter((path) => path.length > 1);
}

// Values of the driver from all over its range, in order. An unbounded one may have any scale.
function driverGrid(machine, trace) {
  const [low, high] = machine.bounds(trace.driver);
  const now = machine.values[trace.driver];
  if (trace.period) return range(721, (index) => now + (index / 720 - 0.5) * trace.period);
  if (Number.isFinite(high - low)) return range(101, (index) => low + (index / 100) * (high - low));
  const sizes = range(601, (index) => Math.exp(Math.sinh((index - 300) / 60)));
  return [...sizes.map((size) => -size).reverse(), 0, ...sizes].filter((value) => low <= value && value <= high);
}

// The value of the driver that brings the traced point nearest to a position.
function nearestValue(machine, trace, target) {
  const at = positions(machine, trace);
  const miss = (value) => (finite(at(value)) ? gap(at(value), target) : Infinity);
  let grid = driverGrid(machine, trace);
  let best = machine.values[trace.driver];
  for (let round = 0; round < 9; round++) {
    const index = least([...grid.keys()], (each) => miss(grid[each]));
    if (miss(grid[index]) < miss(best)) best = grid[index];
    const [low, high] = [grid[index - 1] ?? grid[index], grid[index + 1] ?? grid[index]];
    grid = range(21, (step) => low + (step / 20) * (high - low));
  }
  return best;
}
