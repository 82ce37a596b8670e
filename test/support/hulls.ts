export const STEEL = { steel: { E: 2.1e11 } };
export const DEEP = { gravity: 9.81, water: { depth: 3000 } };

/** Members from rows of [start, end, diameter or section, more keys of the section], with nodes where their ends are. */
export function frameOf(rows, materials = STEEL) {
  const model = { materials, nodes: {}, sections: {}, members: {} };
  const nodeAt = (point) => {
    const id = point.map((x) => x.toFixed(4).replace('-0.0000', '0.0000')).join(' ');
    model.nodes[id] = point;
    return id;
  };
  for (const [id, [start, end, size, more]] of Object.entries(rows)) {
    const shape = typeof size === 'number' ? { type: 'tube', D: size, t: size / 100 } : size;
    model.sections[id] = { ...shape, material: 'steel', ...more };
    model.members[id] = { nodes: [nodeAt(start), nodeAt(end)], section: id };
  }
  return { model, nodeAt };
}

/** The same as one rigid hull, "hull". */
export function rigidHull(rows, body = {}, hull = {}, environment = DEEP) {
  const { model } = frameOf(rows);
  return {
    ...model,
    environment,
    bodies: { hull: { origin: [0, 0, 0], members: Object.keys(rows), ...body } },
    hulls: { hull },
  };
}

/** The twin-hull semi of Incecik (1982), with its members running to the pontoons' axes. */
export function twinHull(Cd) {
  const rows = {};
  for (const side of [-1, 1]) {
    const y = 33.95 * side;
    rows[`pontoon${side}`] = [[-61, y, -21.3], [54.2, y, -21.3], 10.7, { Cd }];
    for (const x of [38.7, 0, -38.7]) rows[`column${side}${x}`] = [[x, y, -21.3], [x, y, 10], 8.2, { Cd }];
    for (const x of [38.7, 12.9, -12.9, -38.7]) rows[`brace${side}${x}`] = [[x, y, -21.3], [x, 0, 9.95], 3, { Cd }];
  }
  return rows;
}

/** The tank model of Incecik (1982). */
export function tankModel(large = {}, small = {}) {
  const rows = {};
  for (const y of [-0.45, 0.45]) {
    rows[`hull${y}`] = [[-0.7225, y, -0.31], [0.7225, y, -0.31], 0.14, { Cd: 0 }];
    for (const x of [-0.4945, 0.4945])
      rows[`large${y}${x}`] = [[x, y, -0.24], [x, y, 0.19], 0.114, { Cd: 0, ...large }];
    for (const x of [-0.165, 0.165]) rows[`small${y}${x}`] = [[x, y, -0.24], [x, y, 0.19], 0.083, { Cd: 0, ...small }];
  }
  return rows;
}

/** The faces of a box from two corners, anticlockwise from outside, each cut n by n. */
export function boxPanels(low, high, n = 1) {
  const panels = [];
  for (const axis of [0, 1, 2]) {
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    for (const side of [0, 1]) {
      const corner = (i, j) =>
        Object.assign([0, 0, 0], {
          [axis]: (side ? high : low)[axis],
          [a]: low[a] + ((high[a] - low[a]) * i) / n,
          [b]: low[b] + ((high[b] - low[b]) * j) / n,
        });
      for (let cell = 0; cell < n * n; cell++) {
        const [i, j] = [cell % n, Math.floor(cell / n)];
        const corners = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
        panels.push(side ? corners : corners.reverse());
      }
    }
  }
  return panels;
}

export const gdfOf = (panels, symmetry = '0 0') =>
  ['A test mesh', '1 9.81', symmetry, panels.length, ...panels.flat().map((corner) => corner.join(' ')), ''].join('\n');

/** The complex amplitude at a period of the last cycles of a sampled history, with the time factor exp(iωt). */
export function harmonicOf({ axes: [{ values: times }], values }, period, cycles = 4) {
  const from = times.at(-1) - cycles * period;
  const picked = [...times.keys()].filter((i) => times[i] > from + 1e-9);
  const part = (wave) =>
    (2 / picked.length) * picked.reduce((sum, i) => sum + values[i] * wave((2 * Math.PI * times[i]) / period), 0);
  return {
    size: Math.hypot(part(Math.cos), part(Math.sin)),
    phase: (Math.atan2(-part(Math.sin), part(Math.cos)) * 180) / Math.PI,
  };
}
