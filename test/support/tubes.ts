export const [E, G, DENSITY, GRAVITY, SEA] = [210e9, 210e9 / 2.6, 7850, 9.80665, 1025];

export function tube(D, t) {
  const A = Math.PI * t * (D - t);
  const I = (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64;
  return { D, t, A, I, J: 2 * I, W: (2 * I) / D, outer: (Math.PI * D * D) / 4 };
}

/** One steel tube from node a, which is clamped, to node b. */
export function cantilever({
  a = [0, 0, 0],
  b,
  D = 0.8,
  t = 0.02,
  density = DENSITY,
  section = {},
  member = {},
  ...rest
}) {
  return {
    materials: { steel: { E, density, fy: 355e6 } },
    sections: { tube: { type: 'tube', D, t, material: 'steel', ...section } },
    nodes: { a, b },
    members: { m: { nodes: ['a', 'b'], section: 'tube', ...member } },
    supports: { a: 'fixed' },
    ...rest,
  };
}

export function midpointRule(f, from, to, intervals = 20000) {
  let sum = 0;
  for (let i = 0; i < intervals; i++) sum += f(from + ((to - from) * (i + 0.5)) / intervals);
  return (sum * (to - from)) / intervals;
}

export function airyWaveNumber(period, depth) {
  let k = ((2 * Math.PI) / period) ** 2 / GRAVITY;
  for (let i = 0; i < 500; i++) k = (k + ((2 * Math.PI) / period) ** 2 / (GRAVITY * Math.tanh(k * depth))) / 2;
  return k;
}
