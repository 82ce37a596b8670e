import { describe, expect, it } from 'vitest';
import { expectNear, solve } from './support/running.ts';
import { airyWaveNumber, cantilever, GRAVITY, midpointRule, SEA, tube } from './support/tubes.ts';

const [depth, H, T, heading] = [30, 10, 9, 25];
const growth = { top: -3, bottom: -18, thickness: 0.08, density: 1300, Cd: 1.1, Ca: 0.3 };
const current = {
  speed: 1.5,
  heading: 100,
  profile: [
    { z: 0, factor: 1 },
    { z: -30, factor: 0.4 },
  ],
};
const environment = {
  water: { depth },
  waves: { type: 'airy', height: H, period: T, heading },
  current,
  marineGrowth: [growth],
};
const [k, omega] = [airyWaveNumber(T, depth), (2 * Math.PI) / T];
const direction = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];

/** Morison's load per metre with Wheeler stretching, written out from the textbook. */
function loadAt([x, y, z], axis, time) {
  const [[cx, cy], [ux, uy]] = [direction(heading), direction(current.heading)];
  const phase = k * (x * cx + y * cy) - omega * time;
  const surface = (H / 2) * Math.cos(phase);
  if (z > surface || z < -depth) return [0, 0, 0];
  const height = ((z + depth) * depth) / (depth + surface);
  const [horizontal, vertical] = [Math.cosh, Math.sinh].map(
    (f) => ((H / 2) * omega * f(k * height)) / Math.sinh(k * depth),
  );
  const stream = 1.5 * (0.4 + (0.6 * height) / depth);
  const across = (v) => v.map((value, i) => value - axis[i] * (v[0] * axis[0] + v[1] * axis[1] + v[2] * axis[2]));
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const u = across([horizontal * cos * cx + stream * ux, horizontal * cos * cy + stream * uy, vertical * sin]);
  const a = across([horizontal * sin * cx, horizontal * sin * cy, -vertical * cos].map((value) => omega * value));
  const [D, Cd, Ca] = z < growth.top && z > growth.bottom ? [0.96, 1.1, 0.3] : [0.8, 0.7, 0.8];
  return u.map(
    (value, i) => 0.5 * SEA * Cd * D * Math.hypot(...u) * value + (SEA * (1 + Ca) * Math.PI * D * D * a[i]) / 4,
  );
}

describe.each([
  ['skew, through the seabed and the surface', [-6, 4, -34], [14, -9, 8]],
  ['level, grazed by the crests', [-70, -20, 4.7], [90, 40, 4.7]],
  ['level, bared by the troughs', [-70, -20, -4.7], [90, 40, -4.7]],
])('a member %s', (_, a, b) => {
  const length = Math.hypot(...b.map((value, i) => value - a[i]));
  const axis = b.map((value, i) => (value - a[i]) / length);
  const sum = (time, from, term) =>
    midpointRule(
      (s) =>
        term(
          loadAt(
            a.map((value, i) => value + s * axis[i]),
            axis,
            time,
          ),
          s,
        ),
      from,
      length,
      100000,
    );

  it.each([1, 9])('takes the integral of the Morison load, with %i elements', async (segments) => {
    const model = cantilever({ a, b, member: { segments }, section: { Cd: 0.7, Ca: 0.8 }, environment });
    const get = await solve(model, { s: { use: 'static', phases: 5, loads: { flow: 1.35 } } });
    const scale = get('max(hypot(s.totals.load.fx, s.totals.load.fy, s.totals.load.fz))');
    const cut = 0.37 * length;
    for (let phase = 0; phase < 5; phase++) {
      const time = (phase * T) / 5;
      ['fx', 'fy', 'fz'].forEach((name, i) =>
        expectNear(-get(`s.reactions.a.${name}[${phase}]`), 1.35 * sum(time, 0, (load) => load[i]), 5e-4, scale),
      );
      const moment = Math.hypot(...[0, 1, 2].map((i) => 1.35 * sum(time, cut, (load, s) => (s - cut) * load[i])));
      expectNear(get(`at(s.members.m.along.M, ${cut}, "position")[${phase}]`), moment, 5e-4, scale * length * 0.3);
    }
  });
});

describe('a vertical pile', () => {
  const pile = (changes) =>
    cantilever({ a: [0, 0, -depth], b: [0, 0, 8], density: 0, environment: { water: { depth }, ...changes } });

  it('takes the drag of a power-law current', async () => {
    const get = await solve(pile({ current: { speed: '3 knot', profile: { exponent: 1 / 7 } } }), {
      s: { use: 'static', loads: { flow: 1 } },
    });
    expectNear(get('s.totals.load.fx'), (0.5 * SEA * 0.8 * ((3 * 1852) / 3600) ** 2 * depth * 7) / 9, 2e-5);
  });

  it('carries the weight and the buoyancy of marine growth, each by its own factor', async () => {
    const get = await solve(pile({ marineGrowth: [{ ...growth, top: 2 }] }), {
      s: { use: 'static', loads: { gravity: 2, buoyancy: 3 } },
    });
    const ring = tube(0.96, 0.08).A;
    expectNear(
      get('s.totals.load.fz'),
      GRAVITY * (3 * SEA * (ring * 18 + tube(0.8, 0.02).outer * depth) - 2 * 1300 * ring * 20),
    );
  });

  it('meets a Doppler-shifted wave at the encounter period', async () => {
    const waves = { type: 'airy', height: 2, period: T, stretching: 'none', doppler: true };
    const get = await solve(
      {
        ...pile({ waves, current: { speed: 2 } }),
        sections: { tube: { type: 'tube', D: 0.8, t: 0.02, material: 'steel', Cd: 0 } },
      },
      {
        d: { use: 'dynamic', duration: 10, loads: { flow: 1 }, record: { every: 0.01 } },
      },
    );
    const amplitude = SEA * 2 * tube(0.8, 0.02).outer * GRAVITY * Math.tanh(k * depth);
    expectNear(get('at(d.totals.load.fx, 7)'), -amplitude * Math.sin((omega + 2 * k) * 7), 1e-5, amplitude);
  });

  it('is warned of a breaking wave, and of one that it diffracts', async () => {
    const { said } = await solve(pile({ waves: { type: 'airy', height: 1, period: 1.5 } }), { s: { use: 'static' } });
    expect(said).toMatch(/breaks[^]*diffracts/);
  });
});
