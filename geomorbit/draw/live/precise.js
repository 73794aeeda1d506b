// The scalar graph in long fixed-point numbers, for limits: near one, a float's digits all cancel.
// A missing value is a RangeError, as BigInt's own division by zero is.

const BITS = 1792n;
const UNIT = 1n << BITS;
// As in scalar/balls.py, a limit is its body at two tiny steps. These are their powers of ½.
const STEPS = [60n, 72n];

const magnitude = (x) => (x < 0n ? -x : x);
const bitLength = (x) => magnitude(x).toString(16).length * 4;
const times = (x, y) => (x * y) >> BITS;
const over = (x, y) => (x << BITS) / y;

function missing() {
  throw new RangeError("no value");
}

function toFixedPoint(value) {
  const shift = value ? Math.min(60 - Math.floor(Math.log2(Math.abs(value))), 1000) : 0;
  return BigInt(Math.round(value * 2 ** shift)) << (BITS - BigInt(shift));
}

function toFloat(x) {
  const shift = bitLength(x) - 64;
  return Number(x >> BigInt(shift)) * 2 ** (shift - Number(BITS));
}

// Each step doubles the digits of a guess that has a float's. `change` is what to subtract.
function polished(guess, change) {
  for (let step = 0; step < 6; step++) guess -= change(guess);
  return guess;
}

function wholeRoot(square) {
  const shift = BigInt(Math.max(bitLength(square) - 100, 0) / 2);
  const guess = BigInt(Math.floor(Math.sqrt(Number(square >> (2n * shift))))) << shift;
  return guess && polished(guess, (x) => (x - square / x) / 2n);
}

// The sums of x^n/n! for each remainder of n by 4, after halving x so often.
function taylor(x, halvings) {
  const sums = [0n, 0n, 0n, 0n];
  for (let n = 0, term = UNIT; term; term = times(term, x >> BigInt(halvings)) / BigInt(++n)) sums[n % 4] += term;
  return sums;
}

function cosineAndSine(x) {
  const halvings = Math.max(bitLength(x) - Number(BITS) + 24, 0);
  const sums = taylor(x, halvings);
  let [cos, sin] = [sums[0] - sums[2], sums[1] - sums[3]];
  for (let step = 0; step < halvings; step++) [cos, sin] = [times(cos - sin, cos + sin), 2n * times(cos, sin)];
  return [cos, sin];
}

function exponential(x) {
  let power = taylor(x, 32).reduce((sum, part) => sum + part);
  for (let step = 0; step < 32; step++) power = times(power, power);
  return power;
}

const PRECISE = {
  pi: () => PRECISE.atan2(0n, -UNIT),
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: times,
  div: over,
  sqrt: (x) => (x < 0n ? missing() : wholeRoot(x << BITS)),
  abs: magnitude,
  hypot: (x, y) => wholeRoot(x * x + y * y),
  sin: (x) => cosineAndSine(x)[1],
  cos: (x) => cosineAndSine(x)[0],
  atan2(y, x) {
    const size = magnitude(x) + magnitude(y);
    return polished(toFixedPoint(Math.atan2(toFloat(over(y, size)), toFloat(over(x, size)))), (angle) => {
      const [cos, sin] = cosineAndSine(angle);
      return over(x * sin - y * cos, x * cos + y * sin);
    });
  },
  log: (x) => polished(toFixedPoint(Math.log(toFloat(x))), (y) => UNIT - over(x, exponential(y))),
};

function preciseRoot(coefficients, guess) {
  const at = (terms, x) => terms.reduceRight((sum, c) => times(sum, x) + c);
  const slope = coefficients.slice(1).map((c, power) => c * BigInt(power + 1));
  return polished(toFixedPoint(guess), (x) => at(coefficients, x) && over(at(coefficients, x), at(slope, x)));
}

// A limit within a limit takes steps that are tiny beside the outer ones.
function preciseLimit({ code, output }, captured, depth) {
  const [near, nearer] = STEPS.map((bits) => {
    const [inputs, values] = [[UNIT >> (bits * depth), ...captured], []];
    for (const each of code) values.push(each[0] === "input" ? inputs[each[2]] : operatePrecisely(each, values, 3n * depth));
    return values[output];
  });
  if (magnitude(nearer) * 8n <= magnitude(near) || magnitude(nearer) < UNIT >> 600n) return 0n;
  return magnitude(near - nearer) <= magnitude(nearer) >> 20n ? nearer : missing();
}

// `guess` is a root's value as a float, if it is being followed.
function operatePrecisely([op, args, data, ratio], values, depth, guess) {
  const given = args.map((slot) => values[slot]);
  if (op === "const") return ratio ? over(BigInt(ratio[0]) * BigInt(Math.sign(data)), BigInt(ratio[1])) : toFixedPoint(Number(data));
  if (op === "root") return preciseRoot(given, guess ?? countedRoot(given.map(toFloat), data));
  return op === "limit" ? preciseLimit(data, given, depth) : PRECISE[op](...given);
}

// The slots that these depend on, themselves included, in running order.
function neededBy(code, slots) {
  const needed = new Set(slots);
  for (const slot of needed) for (const argument of code[slot][1]) needed.add(argument);
  return [...needed].sort((x, y) => x - y);
}

// One slot's value as a float, or NaN, worked out afresh from the inputs among `floats`.
function precisely(code, wanted, floats) {
  const values = [];
  try {
    for (const slot of neededBy(code, [wanted])) {
      values[slot] = code[slot][0] === "input" ? toFixedPoint(floats[slot]) : operatePrecisely(code[slot], values, 1n, floats[slot]);
    }
    return toFloat(values[wanted]);
  } catch (error) {
    if (error instanceof RangeError) return NaN;
    throw error;
  }
}
