import { describe, expect, it } from 'vitest';
import { expectNear, solve } from './support/running.ts';

const [g, rho, YEAR] = [9.80665, 1025, 365.25 * 86400];
const [Hs, Tp, from, to] = [1, 8, 0.06, 0.4];

/** ∫ f(ω)·S(ω) dω over a Pierson-Moskowitz sea. */
function overSea(f) {
  const [peak, step] = [(2 * Math.PI) / Tp, (2 * Math.PI * (to - from)) / 4000];
  const density = (w) => (5 / 16) * Hs ** 2 * peak ** 4 * w ** -5 * Math.exp(-1.25 * (peak / w) ** 4);
  return Array.from({ length: 4000 }, (_, i) => 2 * Math.PI * from + (i + 0.5) * step).reduce(
    (sum, w) => sum + f(w) * density(w) * step,
    0,
  );
}

describe('a buoy on a light tendon', () => {
  const [mass, volume, Ca, length, EA] = [4000, 20, 0.5, 30, 4e7];
  const [tension, moved, pushed] = [g * (rho * volume - mass), mass + Ca * rho * volume, (1 + Ca) * rho * volume];
  const stretched = length * (1 + tension / EA);
  const model = (CdA, more = {}) => ({
    environment: { water: { depth: 2000 }, waves: { type: 'pierson-moskowitz', Hs, Tp, heading: 30 }, ...more },
    nodes: { anchor: [0, 0, -8 - stretched], buoy: [0, 0, -8] },
    supports: { anchor: 'pinned' },
    masses: { buoy: { mass, volume, Ca, CdA } },
    lineTypes: { wire: { mass: 1e-3, diameter: 1e-3, EA, Cd: 0 } },
    lines: { tendon: { nodes: ['anchor', 'buoy'], type: 'wire', length, segments: 2 } },
  });
  const sea = { use: 'spectral', damping: { ratio: 0.03 }, frequencies: { from, to } };
  const force = (w) => pushed * w * w * Math.exp((-8 * w * w) / g);
  const gain = (stiffness, w) => {
    const r = w / Math.sqrt(stiffness / moved);
    return 1 / Math.hypot(1 - r * r, 0.06 * r);
  };

  it('swings as an upturned pendulum, and wears its tendon by the T-N curve', async () => {
    const lines = { tendon: { code: 'api-rp2sk', kind: 'spiral-strand', MBL: 6e5 } };
    const get = await solve(model(0), {
      sea,
      life: { use: 'fatigue', from: 'sea', designLife: YEAR, method: 'narrow-band', lines },
    });
    const sway = Math.sqrt(overSea((w) => ((force(w) * gain(tension / stretched, w) * stretched) / tension) ** 2));
    expectNear(get('std(sea.nodes.buoy.uy)'), sway / 2, 2e-3);
    const [m0, m2] = [0, 2].map((n) => overSea((w) => w ** n * (force(w) * gain(EA / length, w)) ** 2));
    expectNear(get('mean(sea.lines.tendon.end.tension)'), tension, 1e-5);
    expectNear(get('std(sea.lines.tendon.end.tension)'), Math.sqrt(m0), 2e-3);
    // Γ(1 + 5.05/2) = 3.41663
    const cycles = 10 ** (3.25 - (3.43 * tension) / 6e5) / (Math.sqrt(8 * m0) / 6e5) ** 5.05 / 3.41663;
    expectNear(get('life.lines.tendon.end.damage'), (YEAR * Math.sqrt(m2 / m0)) / (2 * Math.PI) / cycles, 0.01);
  });

  it('is swung by its anchor in an earthquake', async () => {
    const earthquake = { acceleration: 0.2, frequency: 2 };
    const get = await solve(model(0, { waves: null }), {
      quake: { ...sea, frequencies: { from, to: 8, step: 0.02 }, earthquake },
    });
    const [absolute, ground] = ['absolute.buoy', 'ground'].map((path) => get(`at(quake.${path}.ux, 0.2)`));
    const w = 0.4 * Math.PI;
    expectNear(
      Math.sqrt(absolute / ground),
      gain(tension / stretched, w) * Math.hypot(1, 0.06 * w * Math.sqrt((moved * stretched) / tension)),
      1e-3,
    );
  });

  it('is lifted by the surface when it floats in it', async () => {
    const radius = Math.cbrt((3 * volume) / (4 * Math.PI));
    const afloat = { ...model(0), nodes: { anchor: [0, 0, -length], buoy: [0, 0, 0] } };
    const get = await solve({ ...afloat, lineTypes: { wire: { ...afloat.lineTypes.wire, EA: 4e10 } } }, { sea });
    const lift = (w) => rho * g * Math.PI * radius ** 2 - (pushed / 2) * w * w;
    expectNear(get('std(sea.lines.tendon.end.tension)'), Math.sqrt(overSea((w) => lift(w) ** 2)), 2e-3);
  });

  it('leans in a current, and the waves add to the mean drag', async () => {
    const get = await solve(model(8, { current: { speed: 1, heading: 30 } }), {
      calm: { use: 'static', environment: { waves: null } },
      faint: { ...sea, environment: { waves: { Hs: 1e-3 } } },
      sea,
    });
    expectNear(get('mean(faint.reactions.anchor.fy)'), -(0.5 * rho * 8) / 2, 1e-4);
    expectNear(get('mean(faint.nodes.buoy.ux)'), get('calm.nodes.buoy.ux'), 1e-4);
    expect(get('mean(sea.nodes.buoy.ux)')).toBeGreaterThan(1.01 * get('calm.nodes.buoy.ux'));
  });
});

it('gives a pile the same spectra in nonlinear geometry as in second order', async () => {
  const model = {
    environment: { water: { depth: 20 }, waves: { type: 'jonswap', Hs: 3, Tp: 7, heading: 20 } },
    materials: { steel: { E: 210e9, density: 7850 } },
    sections: { pile: { type: 'tube', D: 1.2, t: 0.03, material: 'steel' } },
    nodes: { bed: [0, 0, -20], top: [0, 0, 9] },
    members: { pile: { nodes: ['bed', 'top'], section: 'pile', segments: 16 } },
    supports: { bed: 'fixed' },
    masses: { top: { mass: 1e5 } },
  };
  const weight = (geometry) => ({ use: 'static', geometry, loads: { gravity: 1 } });
  const sea = (after) => ({ use: 'spectral', from: after, damping: { ratio: 0.02 } });
  const get = await solve(model, {
    second: weight('second-order'),
    turning: weight('nonlinear'),
    small: sea('second'),
    large: sea('turning'),
  });
  for (const result of ['nodes.top.ux', 'reactions.bed.mx', 'members.pile.start.Vz'])
    expectNear(get(`std(large.${result})`), get(`std(small.${result})`), 3e-3);
});

it('heaves a body by its coefficients, with its quadratic damping linearised', async () => {
  const [mass, stiffness, quadratic, push] = [1e6, 9e5, 4e5, 5e5];
  const rows = [60, 30, 20, 14, 11, 9, 7.5, 6, 5, 4, 3, 2, 1].map((period) => ({ period, w: (2 * Math.PI) / period }));
  // A causal pair: the memory of one damped oscillator.
  const memory = (w) => 2e5 / ((1 - w * w) ** 2 + w * w);
  const table = rows.map(({ period, w }) => ({
    period,
    w,
    addedMass: 4e5 + memory(w) * (1 - w * w),
    damping: memory(w) * w * w,
  }));
  const between = (name, w) => {
    const i = table.findIndex((row) => row.w >= w);
    return (
      table[i - 1][name] +
      ((table[i][name] - table[i - 1][name]) * (w - table[i - 1].w)) / (table[i].w - table[i - 1].w)
    );
  };
  const potential = {
    type: 'table',
    radiation: table.map(({ period, addedMass, damping }) => ({
      period,
      addedMass,
      damping,
      force: 'uz',
      motion: 'uz',
    })),
    excitation: rows.map(({ period }) => ({ period, heading: 0, force: 'uz', amplitude: push })),
  };
  const model = {
    environment: { water: { depth: 500 }, waves: { type: 'pierson-moskowitz', Hs, Tp } },
    bodies: { float: { origin: [0, 0, 0], mass, free: ['uz'] } },
    hulls: {
      float: {
        potential,
        hydrostatics: { volume: mass / rho, stiffness },
        damping: { quadratic: [0, 0, quadratic, 0, 0, 0] },
      },
    },
  };
  const get = await solve(model, { sea: { use: 'spectral', frequencies: { from, to } } });
  const squared = (w, drag) =>
    push ** 2 /
    ((stiffness - w * w * (mass + between('addedMass', w))) ** 2 + (w * (between('damping', w) + drag)) ** 2);
  let drag = 0;
  for (let i = 0; i < 30; i++)
    drag = (drag + quadratic * Math.sqrt((8 / Math.PI) * overSea((w) => w * w * squared(w, drag)))) / 2;
  expectNear(get('std(sea.bodies.float.uz)'), Math.sqrt(overSea((w) => squared(w, drag))), 5e-3);
});

it('counts the tension of a simulated chain on the curve of its code', async () => {
  const model = {
    nodes: { low: [0, 0, 0], high: [0, 0, 10.1] },
    supports: { low: 'pinned', high: 'pinned' },
    lineTypes: { chain: { mass: 1, diameter: 0.1, EA: 2e8, BA: 1e4 } },
    lines: { chain: { nodes: ['low', 'high'], type: 'chain', length: 10, segments: 2 } },
  };
  const motions = [{ nodes: ['high'], uz: { amplitude: 0.01, period: 2, ramp: 2 } }];
  const get = await solve(model, {
    time: { use: 'dynamic', duration: 8.5, motions, record: { from: 2.5, every: 0.05 } },
    life: {
      use: 'fatigue',
      from: 'time',
      designLife: 1e6,
      lines: { chain: { code: 'dnv-os-e301', kind: 'studless', diameter: 0.1 } },
    },
  });
  // A range of 400 kN, which DC-6 gives 3.63355 million cycles.
  expectNear(get('life.lines.chain.end.life'), 2 * 3.63355e6, 5e-3);
});
