// The whole page.

class Figure {
  drags = new Map();

  constructor(data) {
    this.data = data;
    this.machine = new Machine(data.code, data.gates);
    this.rows = document.querySelectorAll(".claims > li");
    const holders = document.querySelectorAll(".panel");
    this.panels = data.panels.map((plan, index) => new Panel(holders[index], plan, data, this.machine));
    this.handles = this.panels.flatMap((panel) => {
      const shown = data.handles.filter(({ shape }) => panel.items.some((item) => item.index === shape));
      const handles = shown.map((plan) => new Handle(this, panel, plan));
      listenForDrags(this, panel, handles);
      return handles;
    });
    this.sliders = data.sliders.map((plan) => new Slider(this, plan));
    document.getElementById("reset").addEventListener("click", () => this.restart());
    document.getElementById("fit").addEventListener("click", () => this.fit());
    data.claims.forEach(({ counterexample }, index) => {
      this.rows[index].querySelector("button")?.addEventListener("click", () => {
        this.restart(counterexample.map(([place, value]) => [data.params[place], value]));
        this.fit();
      });
    });
    this.resize();
    const observer = new ResizeObserver(() => this.resize());
    for (const holder of holders) observer.observe(holder);
  }

  resize() {
    for (const panel of this.panels) panel.measure();
    this.draw();
  }

  restart(changes) {
    this.machine.restart(changes);
    for (const part of [...this.panels, ...this.sliders]) part.reset();
    this.draw();
  }

  fit() {
    for (const panel of this.panels) panel.fit();
    this.draw();
  }

  settle() {
    if (!this.drags.size) for (const panel of this.panels) panel.widen();
    this.draw();
  }

  move(changes) {
    this.machine.move(changes);
    this.draw();
  }

  draw() {
    // A frame must stand still under the pointer.
    const held = [...this.drags.values()].map((drag) => drag.panel);
    for (const panel of this.panels) if (!held.includes(panel)) panel.follow();
    for (const part of [...this.panels, ...this.handles, ...this.sliders]) part.draw();
    showReadings(this.machine, this.data, this.rows);
  }

  point(name) {
    const item = this.panels.flatMap((panel) => panel.items).find((each) => each.dot && each.name === name);
    return (item && this.panels[0].corners(item.shape)?.[0]) ?? null;
  }
}

const figure = new Figure(JSON.parse(document.getElementById("figure").textContent));
window.geomorbit = {
  parameters: () => figure.data.params.map((slot) => figure.machine.values[slot]),
  point: (name) => figure.point(name),
};
