// The numbers beside each claim, and the assumptions that the figure breaks.

const DIGITS = 6;
const SIGNS = { "-1": "<", 0: "=", 1: ">" };

function written(value, digits) {
  return Number.isFinite(value) ? (value ? value.toPrecision(digits) : "0").replaceAll("-", "−") : "none";
}

// A slot's value, with no digit that is only rounding error.
function measured(machine, slot, digits = DIGITS) {
  const [value, noise] = [machine.values[slot], machine.noise(slot)];
  if (noise <= Math.abs(value) * 10 ** -digits) return written(value, digits);
  const precise = precisely(machine.code, slot, machine.values);
  // Where long numbers find nothing, a zero has come out a little negative under a root.
  if (Number.isNaN(precise)) return written(Math.abs(value) <= noise ? 0 : value, digits);
  return written(Math.abs(precise) <= 1e-9 * Math.min(noise, 1) ? 0 : precise, digits);
}

// Both sides, with the relation that they have here and enough digits to show it.
function compared(machine, first, second) {
  const order = machine.compare(first, second);
  const sides = (digits) => [first, second].map((slot) => measured(machine, slot, digits));
  const digits = (order && [DIGITS, 9, 12, 15].find((count) => new Set(sides(count)).size > 1)) || DIGITS;
  return sides(digits).join(` ${SIGNS[order] ?? "and"} `);
}

// Whether a statement holds here, or null if a step of it does not exist.
function truthOf(machine, { gate, parts }) {
  const atoms = parts.flatMap((part) => part.atoms);
  if (machine.obstacles[gate] || atoms.some(([, x, y]) => Number.isNaN(machine.compare(x, y)))) return null;
  return atoms.every((atom) => machine.holds(atom));
}

// A statement that compares no quantities shows the sides of the test that decides it.
function sidesOf(machine, { sides, atoms }) {
  if (sides) return compared(machine, ...sides);
  const [, first, second] = atoms.find((atom) => !machine.holds(atom)) ?? atoms[0];
  return `test: ${compared(machine, first, second)}`;
}

function approachOf(machine, { quantity, gate, limit, driver, target, periodic, arrival }) {
  const offset = machine.values[driver] - machine.values[target];
  const arrived = Math.abs(periodic ? wrapped(offset) : offset) <= 1e-9 * Math.abs(machine.values[target]) + 1e-14;
  const tendency = `→ ${measured(machine, limit)} as ${arrival}`;
  if (arrived) return tendency;
  const value = machine.obstacles[gate] ? NaN : precisely(machine.code, quantity, machine.values);
  if (Number.isNaN(value)) return `does not exist here, but ${tendency}`;
  return `= ${written(Math.abs(value) < 1e-150 ? 0 : value, DIGITS)}, and ${tendency}`;
}

function showClaim(machine, claim, row, admissible) {
  const truth = truthOf(machine, claim);
  const obstacle = machine.obstacles[claim.gate];
  const verdict = row.querySelector(".truth");
  row.querySelector(".sides").textContent = truth === null ? "" : claim.parts.map((part) => sidesOf(machine, part)).join("\n");
  if (truth === null) verdict.textContent = `does not exist here${obstacle ? `: it needs ${obstacle}` : ""}`;
  else verdict.textContent = `${truth ? "holds" : "fails"} here${admissible ? "" : ", outside the assumptions"}`;
  verdict.classList.toggle("fails", truth === false && admissible);
}

function showReadings(machine, { claims, assumptions, limits }, rows) {
  const broken = assumptions.filter((assumption) => !truthOf(machine, assumption));
  const text = broken.map(({ words }) => `This figure breaks the assumption ${words}.`).join("\n");
  const notice = document.getElementById("broken");
  // A screen reader speaks at every change.
  if (notice.textContent !== text) notice.textContent = text;
  claims.forEach((claim, index) => showClaim(machine, claim, rows[index], !broken.length));
  document.querySelectorAll(".approach").forEach((node, index) => (node.textContent = approachOf(machine, limits[index])));
  const formulas = limits.flatMap((limit) => limit.formulas);
  document.querySelectorAll(".formula").forEach((node, index) => {
    const [slot, gate] = formulas[index];
    node.textContent = machine.obstacles[gate] ? "does not exist here" : `= ${measured(machine, slot)}`;
  });
}
