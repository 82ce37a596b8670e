import { describe, expect, it } from 'vitest';
import { expectNear, solve } from './support/running.ts';
import { airyWaveNumber, cantilever, E, GRAVITY, midpointRule, SEA, tube } from './support/tubes.ts';

const [depth, MASS, D] = [20, 50e3, 1];

/** A stiff, massless pile that slides along x on a spring: one degree of freedom. */
function slider({ period, Cd = 0, ...environment }) {
  const model = cantilever({
    a: [0, 0, -depth],
    b: [0, 0, 0],
    D,
    t: 0.1,
    density: 0,
    section: { Cd },
    member: { segments: 2 },
    masses: { a: { mass: MASS } },
    environment: { water: { depth }, ...environment },
    loadCases: { pull: [{ node: 'a', force: [1e4, 0, 0] }] },
  });
  const mass = MASS + SEA * tube(D, 0.1).outer * depth;
  const stiffness = mass * ((2 * Math.PI) / period) ** 2;
  model.materials.steel.E = 1e5 * E;
  model.supports = { a: { ux: stiffness, uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' } };
  return { model, mass, stiffness };
}

/** The classical Runge-Kutta method at a tiny step, from rest at 0. */
function reference(acceleration, duration, step = 0.005) {
  const history = [0];
  let [x, v] = [0, 0];
  for (let i = 0; i < Math.round(duration / step); i++) {
    const t = i * step;
    const a1 = acceleration(t, x, v);
    const a2 = acceleration(t + step / 2, x + (step / 2) * v, v + (step / 2) * a1);
    const a3 = acceleration(t + step / 2, x + (step / 2) * v + (step ** 2 / 4) * a1, v + (step / 2) * a2);
    const a4 = acceleration(t + step, x + step * v + (step ** 2 / 2) * a2, v + step * a3);
    [x, v] = [x + step * v + (step ** 2 / 6) * (a1 + a2 + a3), v + (step / 6) * (a1 + 2 * a2 + 2 * a3 + a4)];
    history.push(x);
  }
  return history;
}

const ramp = (t, duration) => (t < duration ? (1 - Math.cos((Math.PI * t) / duration)) / 2 : 1);
const peak = (values) => values.reduce((a, b) => Math.max(a, b));

describe('one degree of freedom', () => {
  it.each([0.99, 1, 1.01, 3])('reaches the steady amplitude at %f times resonance with 1%% damping', async (ratio) => {
    const waves = { type: 'airy', height: 0.5, period: 5, stretching: 'none', ramp: 10 };
    const { model, stiffness } = slider({ period: 5 * ratio, waves });
    const damping = { ratio: 0.01, frequencies: [0.2 / ratio, 0.2 / ratio] };
    const duration = 700 * ratio;
    const get = await solve(model, {
      d: { use: 'dynamic', duration, damping, loads: { flow: 1 }, record: { from: duration - 5 } },
    });
    const force = SEA * 2 * tube(D, 0.1).outer * GRAVITY * 0.25 * Math.tanh(airyWaveNumber(5, depth) * depth);
    expectNear(get('max(d.nodes.a.ux)'), force / stiffness / Math.hypot(1 - ratio ** 2, 0.02 * ratio), 3e-3);
  });

  it('follows relative-velocity drag in a ramped wave and current', async () => {
    const waves = { type: 'airy', height: 4, period: 7, stretching: 'none', ramp: 7 };
    const { model, mass, stiffness } = slider({ period: 6, Cd: 1.2, waves, current: { speed: 0.5, ramp: 3 } });
    const [k, omega] = [airyWaveNumber(7, depth), (2 * Math.PI) / 7];
    const perMetre = (z, t, v) => {
      const speed = (ramp(t, 7) * 2 * omega * Math.cosh(k * (z + depth))) / Math.sinh(k * depth);
      const relative = speed * Math.cos(omega * t) + 0.5 * ramp(t, 3) - v;
      return (
        0.6 * SEA * D * Math.abs(relative) * relative -
        SEA * 2 * tube(D, 0.1).outer * omega * speed * Math.sin(omega * t)
      );
    };
    const history = reference(
      (t, x, v) => (midpointRule((z) => perMetre(z, t, v), -depth, 0, 200) - stiffness * x) / mass,
      30,
    );
    const get = await solve(model, {
      d: { use: 'dynamic', duration: 30, loads: { flow: 1 }, record: { every: 0.05 } },
    });
    get('d.nodes.a.ux').values.forEach((x, i) => expectNear(x, history[10 * i], 1e-3, peak(history)));
  });

  it('decays from a static offset under the drag of still water', async () => {
    const { model, mass, stiffness } = slider({ period: 8, Cd: 1 });
    const offset = 3e4 / stiffness;
    const history = reference(
      (_, x, v) => (-0.5 * SEA * D * depth * Math.abs(v) * v - stiffness * (x + offset)) / mass,
      40,
    );
    const get = await solve(model, {
      s: { use: 'static', loads: { pull: 3 } },
      d: { use: 'dynamic', from: 's', loads: {}, duration: 40 },
    });
    for (const t of [0, 4, 17, 40]) expectNear(get(`at(d.nodes.a.ux, ${t})`), history[200 * t] + offset, 1e-3, offset);
    expect(get.said).toContain('acts at once');
  });

  it('converges at fourth order with a fixed step, and warns of a coarse one', async () => {
    const { model, stiffness } = slider({ period: 4 });
    const stages = {
      s: { use: 'static', loads: { pull: 1 } },
      d: { use: 'dynamic', from: 's', loads: {}, duration: 9, matrix: { h: [0.25, 0.125, 1] }, step: '=case.h' },
    };
    const get = await solve(model, stages);
    // After two periods and a quarter the exact displacement is zero.
    const [coarse, fine] = get('last(d.cases[0].nodes.a.ux) * [1, 0] + last(d.cases[1].nodes.a.ux) * [0, 1]');
    expectNear(coarse / fine, 16, 0.05);
    expect(Math.abs(fine)).toBeLessThan((3e-5 * 1e4) / stiffness);
    expect(get.said).toContain('step of 1 s is long');
  });
});

describe('a flexible pile', () => {
  const waves = { type: 'airy', height: 6, period: 6, ramp: 6 };
  const model = cantilever({
    a: [0, 0, -25],
    b: [2, 1, 12],
    D: 1.5,
    t: 0.04,
    member: { segments: 8 },
    masses: { b: { mass: 40e3 } },
    environment: { water: { depth: 25 }, waves },
  });
  const run = { use: 'dynamic', duration: 24, damping: { ratio: 0.02, frequencies: [0.3, 3] } };

  it('has peaks within 0.3% of those at a vanishing step', async () => {
    const get = await solve(model, { auto: run, fine: { ...run, step: 0.004 } });
    for (const channel of ['nodes.b.ux', 'reactions.a.fx', 'reactions.a.my', 'members.m.along.M']) {
      for (const extreme of ['max', 'min']) {
        expectNear(
          get(`${extreme}(auto.${channel})`),
          get(`${extreme}(fine.${channel})`),
          3e-3,
          get(`max(abs(fine.${channel}))`),
        );
      }
    }
  });

  it('has the same solution however it is recorded, and when it is run in two parts', async () => {
    const part = { ...run, duration: 12, record: { every: 0.1 } };
    const get = await solve(model, {
      a: { ...run, record: { every: 0.1 } },
      b: { ...run, record: { from: 20, every: 0.5 } },
      one: part,
      two: { ...part, from: 'one' },
    });
    expectNear(get('at(b.reactions.a.my, 22.5)'), get('at(a.reactions.a.my, 22.5)'), 1e-9);
    expectNear(
      get('at(two.reactions.a.my, 10.5)'),
      get('at(a.reactions.a.my, 22.5)'),
      2e-3,
      get('max(a.reactions.a.my)'),
    );
  });

  it('has section forces that meet the reactions, inertia and damping included', async () => {
    const get = await solve(model, { d: { ...run, duration: 10 } });
    const gap =
      'hypot(d.members.m.start.N, d.members.m.start.Vy, d.members.m.start.Vz) - hypot(d.reactions.a.fx, d.reactions.a.fy, d.reactions.a.fz)';
    expect(get(`max(abs(${gap}))`)).toBeLessThan(1e-3);
    expect(get('max(d.members.m.end.M) / max(d.members.m.start.M)')).toBeLessThan(1e-4);
  });

  it('stays where it started when nothing excites it', async () => {
    const get = await solve(model, {
      s: { use: 'static', loads: { gravity: 1, buoyancy: 1 } },
      d: { use: 'dynamic', from: 's', duration: 100 },
    });
    expect(get('max(abs(d.nodes.b.ux - s.nodes.b.ux))')).toBeLessThan(1e-10);
    expect(get.said).toBe('');
  });
});
