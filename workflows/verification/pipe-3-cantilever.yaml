# Zimmerman (1983). The higher modes carry 3% of the peak, and their phase depends on the integrator.
seawright: 1
name: PIPE-3, a cantilever under a step load, on a level and on a tilted bed
model:
  environment: { gravity: 0, water: { depth: 50 }, seabed: { stiffness: 1e9 } }
  materials: { steel: { E: 4.32e9 psf, nu: 0.3, density: 13.97516 slug/ft^3 } }
  sections:
    {
      pipe:
        {
          type: tube,
          D: 1.06667 ft,
          t: 0.0416667 ft,
          material: steel,
          coating: { thickness: 0.091665 ft, density: 4.34783 slug/ft^3 },
          Cd: 0,
          Ca: 0,
        },
    }
  nodes: { root: [0, 0, -49.8095], tip: [100 ft, 0, -49.8095] }
  members: { pipe: { nodes: [root, tip], section: pipe, theory: euler, segments: 4 } }
  supports: { root: fixed }
  pipelines: { line: { members: [pipe], contact: held } }
  loadCases: { step: [{ node: tip, force: [0, 613.6 lbf, 0] }] }
stages:
  rest: { use: static, loads: { step: 0 } }
  level: { use: dynamic, from: rest, loads: step, mass: lumped, duration: 4.5, step: 0.05 }
  modes: { use: modal, from: rest, mass: lumped, modes: 1 }
  tilt:
    use: preprocess
    model:
      environment: { seabed: { slope: { angle: 14.036243, heading: 90 } } }
      nodes: { root: [0, 0, -49.803637], tip: [100 ft, 0, -49.803637] }
  tiltedRest: { use: static, from: tilt, loads: { step: 0 } }
  tilted: { use: dynamic, from: tiltedRest, loads: step, mass: lumped, duration: 4.5, step: 0.05 }
  verify:
    use: expect
    that:
      - { value: '=max(stages.level.nodes.tip.uy)', equals: 5.32 ft, within: 3% }
      - { value: '=stages.modes.periods[0]', equals: 3.8, within: 0.1 }
      - {
          value: '=max(hypot(stages.tilted.nodes.tip.uy, stages.tilted.nodes.tip.uz)) / max(stages.level.nodes.tip.uy)',
          equals: 0.9701,
          within: 0.3%,
        }
