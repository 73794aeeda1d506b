// Real roots of polynomials, constant term first, and following them as the coefficients change.

// Between two turning points there is at most one root, and bisection finds it.
function realRoots(coefficients) {
  const degree = coefficients.findLastIndex((c) => c !== 0);
  if (degree < 1 || !coefficients.every(Number.isFinite)) return [];
  const monic = coefficients.slice(0, degree + 1).map((c) => c / coefficients[degree]);
  if (degree === 1) return [-monic[0]];
  const at = (x) => monic.reduceRight((sum, c) => sum * x + c);
  const bound = 3 * Math.max(...monic.slice(0, -1).map((c, power) => Math.abs(c) ** (1 / (degree - power)))) || 1;
  const fences = [-bound, ...realRoots(monic.slice(1).map((c, power) => c * (power + 1))), bound];
  const roots = [];
  for (let index = 1; index < fences.length; index++) {
    let [low, high] = [fences[index - 1], fences[index]];
    const first = Math.sign(at(low));
    if (first === 0 || first === Math.sign(at(high))) continue;
    for (let step = 0, middle; step < 200 && low < (middle = (low + high) / 2) && middle < high; step++) {
      if (Math.sign(at(middle)) === first) low = middle;
      else high = middle;
    }
    roots.push(high);
  }
  return roots;
}

function countedRoot(coefficients, [index, count]) {
  const roots = realRoots(coefficients);
  return roots.length === count ? roots[index] : NaN;
}

// On the projective line, so that a root which leaves by +∞ and returns by -∞ is still the same one.
const rootGap = (x, y) => Math.sin(Math.atan(x) - Math.atan(y)) ** 2;

// The pairs [i, j] that match as many of two short lists as can be, with the least movement.
function nearestPairs(old, fresh, from = 0, taken = []) {
  if (from === old.length || taken.length === fresh.length) return { cost: 0, pairs: [] };
  const spare = old.length - from > fresh.length - taken.length;
  let best = spare ? nearestPairs(old, fresh, from + 1, taken) : { cost: Infinity, pairs: [] };
  fresh.forEach((root, index) => {
    if (taken.includes(index)) return;
    const rest = nearestPairs(old, fresh, from + 1, [...taken, index]);
    const cost = rest.cost + rootGap(old[from], root);
    if (cost < best.cost) best = { cost, pairs: [[from, index], ...rest.pairs] };
  });
  return best;
}

// All the real roots of one polynomial are followed together, so that no point takes over another's root.
class RootFollower {
  tracks = [];

  constructor(count) {
    this.count = count;
  }

  follow(coefficients) {
    let roots = realRoots(coefficients);
    if (!this.tracks.length && roots.length !== this.count) return;
    // A root that has vanished may come back only as one that no other has claimed.
    for (const tracks of [true, false].map((real) => this.tracks.filter((track) => track.real === real))) {
      const { pairs } = nearestPairs(tracks.map((track) => track.value), roots);
      for (const track of tracks) track.real = false;
      for (const [i, j] of pairs) Object.assign(tracks[i], { value: roots[j], real: true });
      roots = roots.filter((_, index) => !pairs.some(([, j]) => j === index));
    }
    this.tracks.push(...roots.map((value) => ({ value, real: true })));
  }

  root(index) {
    return this.tracks[index]?.real ? this.tracks[index].value : NaN;
  }
}
