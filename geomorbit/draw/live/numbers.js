// The scalar graph in floating point, as in scalar/arrays.py. NaN marks a missing value.

const OPERATIONS = {
  pi: () => Math.PI,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  sqrt: Math.sqrt,
  abs: Math.abs,
  hypot: Math.hypot,
  sin: Math.sin,
  cos: Math.cos,
  atan2: (y, x) => Math.atan2(y + 0, x),
  log: Math.log,
};
// Each result of a shadow run is off by up to this share. How far the shadows stray tells rounding error from a value.
const SHAKE = 1e-13;
// A limit is taken a tiny step short of its goal, and may be off by more.
const LIMIT_SHAKE = 1e-9;

function operate(code, slot, values) {
  const [op, args, data] = code[slot];
  if (data === undefined) return OPERATIONS[op](values[args[0] ?? 0], values[args[1] ?? 0]);
  if (op === "const") return Number(data);
  return op === "root" ? countedRoot(args.map((each) => values[each]), data) : precisely(code, slot, values);
}

// The values of every slot, for the inputs that the reader has asked for.
class Machine {
  constructor(code, gates) {
    Object.assign(this, { code, gates, plans: new Map() });
    [this.values, ...this.shadows] = [0, 1, 2].map(() => new Float64Array(code.length));
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;
    this.shakes = this.shadows.map((shadow) => shadow.map(() => 1 + SHAKE * random()));
    this.restart();
  }

  // Start afresh from the first inputs, but for the given pairs [slot, value].
  restart(changes = []) {
    this.wanted = Float64Array.from(this.code, ([op, , data]) => (op === "input" ? data[0] : 0));
    for (const [slot, value] of changes) this.wanted[slot] = value;
    this.followers = new Map();
    this.run();
    this.judge();
  }

  // Roots are followed in small steps, however far the pointer has jumped.
  move(changes) {
    const starts = changes.map(([slot]) => this.values[slot]);
    for (let left = this.followers.size ? 23 : 0; left >= 0; left--) {
      changes.forEach(([slot, value], index) => {
        this.wanted[slot] = left ? value + ((starts[index] - value) * left) / 24 : value;
      });
      this.run();
    }
    this.judge();
  }

  bounds(slot) {
    const [, lower, upper] = this.code[slot][2];
    return [lower === null ? -Infinity : this.values[lower], upper === null ? Infinity : this.values[upper]];
  }

  // An input that a moving bound has overtaken waits just inside it.
  input(slot) {
    const [[low, high], value] = [this.bounds(slot), this.wanted[slot]];
    if (low < value && value < high) return value;
    const bound = value <= low ? low : high;
    const room = Number.isFinite(high - low) ? high - low : Math.abs(this.code[slot][2][0] - bound) || 1;
    const inset = this.code[slot][2][3] ? 0 : 1e-3 * room;
    return low <= high ? bound + (value <= low ? inset : -inset) : NaN;
  }

  run() {
    const { values, followers } = this;
    const followed = new Set();
    this.code.forEach(([op, args, data], slot) => {
      if (op === "root") {
        const key = args.join();
        if (!followers.has(key)) followers.set(key, new RootFollower(data[1]));
        if (!followed.has(key)) followers.get(key).follow(args.map((each) => values[each]));
        followed.add(key);
        values[slot] = followers.get(key).root(data[0]);
      } else values[slot] = op === "input" ? this.input(slot) : operate(this.code, slot, values);
      // A zero may come out a little negative.
      if (op === "sqrt" && values[args[0]] < 0 && -values[args[0]] <= this.noise(args[0])) values[slot] = 0;
      this.shadows.forEach((shadow, number) => (shadow[slot] = this.shaken(slot, number)));
    });
  }

  shaken(slot, number) {
    const [[op, args], value, shadow] = [this.code[slot], this.values[slot], this.shadows[number]];
    if (op === "input") return value;
    if (op === "limit") return value * (1 + (number + 1) * LIMIT_SHAKE);
    if (op === "root") {
      const nearer = (x, y) => (Math.abs(x - value) < Math.abs(y - value) ? x : y);
      return realRoots(args.map((each) => shadow[each])).reduce(nearer, NaN);
    }
    // A shadow that was lost under the root of a zero would report no error just where there is most.
    const result = op === "sqrt" ? Math.sqrt(Math.abs(shadow[args[0]])) : operate(this.code, slot, shadow);
    return result * this.shakes[number][slot];
  }

  // Find for each gate the words of a condition that shuts it, if there is one.
  judge() {
    this.obstacles = [];
    for (const [atoms, earlier] of this.gates) {
      const inherited = earlier.map((gate) => this.obstacles[gate]).find(Boolean);
      this.obstacles.push(inherited ?? atoms.find((atom) => !this.holds(atom, atom[0] === "==" ? 1e-7 : 0))?.[3]);
    }
  }

  // A generous estimate of a value's rounding error.
  noise(slot) {
    return Math.max(...this.shadows.map((shadow) => Math.abs(shadow[slot] - this.values[slot]) || 0));
  }

  // 1, 0 or -1, or NaN. Two values within their noise are equal.
  compare(left, right, slack = 0) {
    const [x, y] = [this.values[left], this.values[right]];
    if (!Number.isFinite(x - y)) return NaN;
    const tolerance = this.noise(left) + this.noise(right) + slack * Math.max(Math.abs(x), Math.abs(y), 1);
    return Math.abs(x - y) <= tolerance ? 0 : Math.sign(x - y);
  }

  holds([relation, left, right], slack = 0) {
    const order = this.compare(left, right, slack);
    return { "==": order === 0, "!=": Math.abs(order) === 1, ">": order > 0, ">=": order >= 0 }[relation];
  }

  // A function from a value of a trace's driver to its position and its least margin, with all else standing still.
  sweep(trace) {
    if (!this.plans.has(trace)) this.plans.set(trace, this.plan(trace));
    const [plan, values] = [this.plans.get(trace), this.values.slice()];
    return (value) => {
      values[trace.driver] = value;
      for (const slot of plan) values[slot] = operate(this.code, slot, values);
      const margin = trace.margins.reduce((least, slot) => Math.min(least, values[slot]), Infinity);
      return { at: [values[trace.at[0]], values[trace.at[1]]], margin };
    };
  }

  plan({ driver, at, margins }) {
    const moving = new Set([driver]);
    const moves = (slot) => this.code[slot][1].some((argument) => moving.has(argument)) && moving.add(slot);
    return neededBy(this.code, [...at, ...margins]).filter(moves);
  }
}
