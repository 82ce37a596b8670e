# Closed form: a pipe of 600 N/m slides from 0.98773 m/s, and then lags the current by that much.
seawright: 1
name: PIPE-7a, sliding on sand
model:
  environment: { water: { depth: 30 }, current: { speed: 0.9, heading: 90, ramp: 4 } }
  materials: { steel: { E: 210 GPa, density: '=(600 / 9.80665 + 1025 * pi * 0.25^2) / (pi * 0.02 * 0.48)' } }
  sections: { pipe: { type: tube, D: 0.5, t: 0.02, material: steel, Cd: 0.9 } }
  nodes: { a: [0, 0, -29.75], b: [10, 0, -29.75] }
  members: { pipe: { nodes: [a, b], section: pipe, segments: 2 } }
  supports: { a: { rx: fixed } }
  pipelines: { line: { members: [pipe], CL: 0.9, soil: { type: sand, lateral: 0.6, axial: 0.6 } } }
stages:
  holds: { use: static, matrix: { speed: [0.9, 0.985] }, environment: { current: { speed: =case.speed } } }
  slides: { use: dynamic, environment: { current: { speed: 1.5 } }, duration: 12, step: 0.1 }
  verify:
    use: expect
    that:
      - { value: '=stages.holds.cases[0].nodes.b.uy', equals: '=0.01 * 186.8 / 247.9', within: 0.5% }
      - { value: '=stages.holds.cases[1].nodes.b.uy', atMost: 0.01 }
      - { value: '=at(stages.slides.nodes.b.uy, 12) - at(stages.slides.nodes.b.uy, 11)', equals: 0.51227, within: 0.5% }
