// Moving the figure: points by pointer, touch and keyboard, and numbers by sliders.

const ARROWS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };
// In pixels: the step of a key, and how near a limit's point must come to its goal to land on it.
const KEY_STEP = 6;
const SNAP = 3;

// A free point as it appears in one panel.
class Handle {
  constructor(figure, panel, plan) {
    Object.assign(this, { figure, panel, plan, machine: figure.machine, shape: panel.shapes[plan.shape] });
    const role = { role: "application", "aria-roledescription": "movable point", "aria-describedby": "help" };
    this.node = element(panel.holder, "div", { class: "handle", tabindex: 0, ...role });
    this.node.addEventListener("keydown", (event) => this.press(event));
    this.limits = figure.data.limits.filter(({ driver }) => driver === plan.trace?.driver);
    // The goal may just as well be moved onto the point that tends to it.
    const reversed = figure.data.limits.filter(({ target }) => target === plan.trace?.driver);
    this.goals = [...this.limits.map(({ target }) => target), ...reversed.map(({ driver }) => driver)];
  }

  // A handle outlasts its point, so that it can bring it back: from off the end of an arc, or beyond the frame.
  draw() {
    const { panel, node } = this;
    const position = this.shape.at[0].map((slot) => this.machine.values[slot]);
    this.place = panel.place(position);
    const outside = beyond(panel.window, this.place) > 0;
    node.hidden = !finite(position) || (outside && panel !== this.figure.panels[0] && node !== document.activeElement);
    if (node.hidden) return;
    this.at = outside ? panel.edgeTowards(this.place)[0] : this.place;
    [node.style.left, node.style.top] = panel.pixels(this.at).map((value) => `${value}px`);
    node.classList.toggle("astray", outside || !panel.corners(this.shape));
    node.setAttribute("aria-label", `${this.plan.name}, at (${position.map((value) => written(value, 4)).join(", ")})`);
  }

  moveTo(place) {
    const { panel, plan } = this;
    const target = panel.unplace(place);
    if (plan.trace) this.slide(nearestValue(this.machine, plan.trace, target), SNAP);
    else this.figure.move(plan.inputs.map((slot, axis) => [slot, target[axis]]));
  }

  // Give the driver a value, or that of a goal which is within `reach` pixels of there.
  slide(value, reach, goals = this.goals) {
    const { machine, panel, plan: { trace } } = this;
    const at = positions(machine, trace);
    const near = (each) => gap(at(each), at(value)) * panel.scale * panel.zoom < reach;
    const goal = goals.map((slot) => machine.values[slot]).find(near);
    if (goal !== undefined) {
      // The goal's own value may be a whole turn away, which is no way to go.
      machine.move([[trace.driver, value]]);
      machine.values[trace.driver] = goal;
    }
    this.figure.move([[trace.driver, goal ?? value]]);
  }

  press(event) {
    const way = ARROWS[event.key];
    if (!way || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const pixels = event.shiftKey ? KEY_STEP / 10 : KEY_STEP;
    if (this.plan.trace) this.step(way[0] + way[1], pixels);
    else this.moveTo(plus(this.place, way, pixels / this.panel.zoom));
    if (this.node.classList.contains("astray")) this.figure.settle();
  }

  // Along the curve, and from the edge of the frame to where the curve next enters it.
  step(sense, pixels) {
    const { machine, panel, plan: { trace } } = this;
    const [sweep, at, now] = [machine.sweep(trace), positions(machine, trace), machine.values[trace.driver]];
    const away = (value) => gap(sweep(value).at, sweep(now).at) * panel.scale * panel.zoom;
    let change = 1e-6 * sense;
    for (let round = 0; round < 12; round++) change *= clamp(pixels / away(now + change), 1e-4, 100) || 0.5;
    let value = clamp(now + change, ...machine.bounds(trace.driver));
    if (!finite(at(value))) return this.moveTo(panel.place(sweep(value).at));
    const [first] = this.figure.panels;
    const visible = (each) => beyond(first.window, first.place(at(each))) < 0;
    if (panel === first && !visible(value)) {
      const grid = sense > 0 ? driverGrid(machine, trace) : driverGrid(machine, trace).reverse();
      value = grid.find((each) => (each - value) * sense > 0 && visible(each)) ?? grid.find(visible) ?? value;
    }
    this.slide(value, 0.6 * pixels, this.goals.filter((slot) => away(machine.values[slot]) > 1e-3));
  }
}

// Each pointer drags the nearest handle. Of two in one place it takes the one that tends to the other.
function listenForDrags(figure, panel, handles) {
  const { holder } = panel;
  holder.addEventListener("pointerdown", (event) => {
    if (event.button || !event.target.classList.contains("handle")) return;
    event.preventDefault();
    const start = panel.pointer(event);
    const present = handles.filter(({ node }) => !node.hidden);
    const handle = least(present, ({ at, limits }) => gap(at, start) - (limits.length ? 0.01 : 0));
    handle.node.focus({ preventScroll: true, focusVisible: false });
    holder.setPointerCapture(event.pointerId);
    figure.drags.set(event.pointerId, { panel, handle, offset: minus(handle.at, start) });
  });
  holder.addEventListener("pointermove", (event) => {
    const drag = figure.drags.get(event.pointerId);
    drag?.handle.moveTo(plus(panel.pointer(event), drag.offset));
  });
  for (const end of ["pointerup", "pointercancel"]) {
    holder.addEventListener(end, (event) => figure.drags.delete(event.pointerId) && figure.settle());
  }
}

class Slider {
  constructor(figure, plan) {
    Object.assign(this, { plan, machine: figure.machine });
    const holder = document.getElementById(plan.minor ? "more" : "sliders");
    holder.hidden = false;
    const row = element(holder, "label", { class: "slider" });
    element(row, "span").textContent = plan.name;
    this.input = element(row, "input", { type: "range", step: "any", "aria-label": plan.name });
    this.shown = element(row, "span");
    this.input.addEventListener("input", () => {
      const [value, reach] = [this.input.valueAsNumber, (this.input.max - this.input.min) / 250];
      const goals = figure.data.limits.filter(({ driver }) => driver === plan.input).map(({ target }) => this.machine.values[target]);
      figure.move([[plan.input, goals.find((goal) => Math.abs(goal - value) < reach) ?? value]]);
    });
    this.input.addEventListener("change", () => figure.settle());
    this.reset();
  }

  reset() {
    this.span = this.plan.span;
  }

  draw() {
    const { machine, plan, input } = this;
    const value = machine.values[plan.input];
    if (Number.isFinite(value)) this.span = [Math.min(this.span[0], value), Math.max(this.span[1], value)];
    [input.min, input.max] = machine.bounds(plan.input).map((bound, side) => (Number.isFinite(bound) ? bound : this.span[side]));
    input.value = value;
    this.shown.textContent = plan.degrees ? `${Math.round((value * 360) / TAU)}°`.replace("-", "−") : written(value, 4);
    input.setAttribute("aria-valuetext", this.shown.textContent);
  }
}
