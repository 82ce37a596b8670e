# Zimmerman (1983), with an independent script's values. The pipe is held to the bed, which hardly gives.
seawright: 1
name: PIPE-5, vibration on clay springs
model:
  environment:
    gravity: 32.2 ft/s^2
    water: { depth: 200 ft, density: 2 slug/ft^3 }
    current: { speed: 1 ft/s, heading: 90 }
    seabed: { stiffness: 1e9 }
  materials: { steel: { E: 4.32e9 psf, nu: 0.3, density: 13.97516 slug/ft^3 } }
  sections:
    {
      pipe:
        {
          type: tube,
          D: 1.66667 ft,
          t: 0.0416667 ft,
          material: steel,
          coating: { thickness: 0.166665 ft, density: 4.75778 slug/ft^3 },
          Ca: 0,
        },
    }
  nodes: { a: [0, 0, -199 ft], middle: [150 ft, 0, -199 ft], b: [300 ft, 0, -199 ft] }
  members:
    first: { nodes: [a, middle], section: pipe, theory: euler, segments: 12 }
    second: { nodes: [middle, b], section: pipe, theory: euler, segments: 12 }
  supports: { a: &pin { ux: fixed, uy: fixed, uz: fixed, rx: fixed }, b: *pin }
  pipelines:
    {
      line:
        { members: [first, second], contact: held, CL: 0, soil: { type: clay, su: 40 psf, unitWeight: 21 lbf/ft^3 } },
    }
stages:
  rest: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  modes: { use: modal, from: rest, modes: 1 }
  steady: { use: static, from: rest, loads: { gravity: 1, buoyancy: 1, flow: 1 } }
  sudden: { use: dynamic, from: rest, loads: { gravity: 1, buoyancy: 1, flow: 1 }, duration: 0.15, step: 0.002 }
  verify:
    use: expect
    that:
      - { value: '=stages.modes.frequencies[0]', equals: 8.687, within: 0.1% }
      - { value: '=stages.steady.nodes.middle.uy', equals: 8.906e-5 ft, within: 1% }
      - { value: '=max(stages.sudden.nodes.middle.uy)', equals: 1.762e-4 ft, within: 2% }
