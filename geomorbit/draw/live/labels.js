// Placing labels afresh at each move. A spot is a place `gap` away from `anchor` in the direction `way`.

const COMPASS = range(16, (index) => towards((TAU * index) / 16));
const CELL = 2;
// A label stays where it was unless another spot is better by this much, so that it does not flicker.
const LOYALTY = 2.5;

function ledFrom(anchor) {
  return [14, 22, 32, 46, 62].flatMap((gap) => COMPASS.map((way) => ({ anchor, way, gap, cost: 9 + 0.16 * gap, led: true })));
}

function spotsRound(anchor, radius, box) {
  const outwards = unit(minus(anchor, middleOf(box)));
  const ring = (gap) => COMPASS.map((way) => ({ anchor, way, gap: radius + gap, cost: 0.55 * gap + 0.4 * (1 - dot(way, outwards)), own: true }));
  return [...[1.2, 3.5, 7].flatMap(ring), ...ledFrom(anchor)];
}

function spotsAlong(paths, share, box) {
  if (!paths.length) return [];
  const path = least(paths, (each) => -lengthOf(each));
  const beside = range(19, (index) => (index + 1) / 20).flatMap((where) => {
    const [anchor, along] = alongPath(path, where);
    return [left(along), left(left(left(along)))].flatMap((way) => {
      const cost = (share === 0.5 ? 14 : 3) * Math.abs(where - share) - 0.3 * dot(way, unit(minus(anchor, middleOf(box))));
      return [2, 5].map((gap) => ({ anchor, way, gap, cost: cost + 0.5 * gap, beside: true }));
    });
  });
  return [...beside, ...ledFrom(alongPath(path, share)[0])];
}

function spotsWithin(ring) {
  const center = centroid(ring);
  const rim = range(12, (index) => alongPath([...ring, ring[0]], index / 12)[0]);
  const inner = [0.25, 0.5].flatMap((share) => rim.map((p) => [mix(center, p, share), 12 * share]));
  return [...[[center, 0], ...inner].map(([anchor, cost]) => ({ anchor, way: [0, 0], gap: 0, cost })), ...ledFrom(center)];
}

function spotsInAngle(wedge) {
  const between = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) => {
    const [anchor, way] = [onWedge(wedge, share, wedge.radius), towards(wedge.start + share * wedge.sweep)];
    return [1.5, 4, 8, 13, 19, 27].map((gap) => ({ anchor, way, gap, cost: 0.28 * gap + 5 * Math.abs(share - 0.5) }));
  });
  return [...between, ...ledFrom(onWedge(wedge, 0.5, 0.75 * wedge.radius))];
}

function boxAt({ anchor, way, gap, beside }, [width, height]) {
  const [x, y] = [Math.abs(way[0]), Math.abs(way[1])];
  const touching = (x * width + y * height) / 2;
  const reach = beside || !(x || y) ? touching : (touching + Math.min(width / x, height / y) / 2) / 2;
  const center = plus(anchor, way, gap + reach);
  return [center[0] - width / 2, center[1] - height / 2, center[0] + width / 2, center[1] + height / 2];
}

// A function from a box to the number of cells in it that the paths cross, from a table of running sums.
function inkCounter(paths, page) {
  const [columns, rows] = [0, 1].map((axis) => Math.ceil((page[axis + 2] - page[axis]) / CELL) + 2);
  const cell = (value, axis) => clamp(Math.floor((value - page[axis]) / CELL), 0, (axis ? rows : columns) - 2);
  const sums = new Int32Array(columns * rows);
  for (const path of paths) {
    for (let index = 1; index < path.length; index++) {
      const steps = Math.ceil(gap(path[index - 1], path[index])) || 1;
      for (let step = 0; step <= steps; step++) {
        const [x, y] = mix(path[index - 1], path[index], step / steps);
        sums[(cell(y, 1) + 1) * columns + cell(x, 0) + 1] = 1;
      }
    }
  }
  for (let index = columns + 1; index < sums.length; index++) {
    if (index % columns) sums[index] += sums[index - 1] + sums[index - columns] - sums[index - columns - 1];
  }
  return (box) => {
    const [x0, y0, x1, y1] = [cell(box[0], 0), cell(box[1], 1), cell(box[2], 0) + 1, cell(box[3], 1) + 1];
    return sums[y1 * columns + x1] - sums[y0 * columns + x1] - sums[y1 * columns + x0] + sums[y0 * columns + x0];
  };
}

// Gives each wish { label, spots } a `box` and a `spot`. Its label has a `size`, and remembers its last `choice`.
function placeLabels(wishes, dots, paths, page) {
  const inkIn = inkCounter(paths, page);
  const overlap = (a, b) => a[0] < b[2] + 1.5 && b[0] < a[2] + 1.5 && a[1] < b[3] + 1 && b[1] < a[3] + 1;
  const distance = (box, p) => gap(nearestIn(box, p), p);
  const trouble = (wish, spot, box) => {
    const ink = inkIn(box);
    let cost = ink ? 7 + 0.3 * ink : 0;
    if (Math.max(beyond(page, box), beyond(page, box.slice(2))) > 0) cost += 1000;
    const own = spot.own ? distance(box, spot.anchor) : 0;
    for (const { at, radius } of dots) {
      if (beyond(box, at) > own + radius + 2) continue;
      if (distance(box, at) < radius + 0.3) cost += 100;
      else if (distance(box, at) < own + 1 && gap(at, spot.anchor) > 0.01) cost += 12;
    }
    for (const other of wishes) if (other !== wish && other.box && overlap(box, other.box)) cost += 300;
    return cost;
  };
  // The second pass lets the first labels make way for the last.
  for (const last of [false, true]) {
    for (const wish of wishes) {
      let [lowest, choice] = [Infinity, 0];
      wish.spots.forEach((spot, index) => {
        const liking = spot.cost - (index === wish.label.choice ? LOYALTY : 0);
        if (liking >= lowest) return;
        const cost = liking + trouble(wish, spot, boxAt(spot, wish.label.size));
        if (cost < lowest) [lowest, choice] = [cost, index];
      });
      wish.spot = wish.spots[choice];
      wish.box = boxAt(wish.spot, wish.label.size);
      if (last) wish.label.choice = choice;
    }
  }
}
