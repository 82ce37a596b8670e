# Expected values from the closed form for a tensioned beam, with the tension that its stretch gives.
seawright: 1
name: PIPE-4, a clamped span in a current
model:
  environment:
    gravity: 32.2 ft/s^2
    water: { depth: 200 ft, density: 2 slug/ft^3 }
    current: { speed: 5 ft/s, heading: 90 }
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
          Ca: 0,
        },
    }
  nodes: { a: [0, 0, -100 ft], b: [240 ft, 0, -100 ft] }
  members: { pipe: { nodes: [a, b], section: pipe, theory: euler, segments: 12 } }
  supports: { a: fixed, b: fixed }
  pipelines: { line: { members: [pipe], contact: none } }
stages:
  steady: { use: static, loads: flow }
  verify:
    use: expect
    that:
      - { value: '=stages.steady.pipelines.line.peak.lateral.value', equals: 1.613 ft, within: 1% }
      - { value: '=stages.steady.pipelines.line.peak.lateral.position', equals: 120 ft, within: 0.01% }
      - { value: '=at(stages.steady.pipelines.line.effective, 36.576)', equals: 6.41e4 lbf, within: 1% }
      - { value: '=max(stages.steady.pipelines.line.moment)', equals: 9.24e4 lbf ft, within: 3% }
