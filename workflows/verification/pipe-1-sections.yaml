# Zimmerman's (1983) two coated pipes, a foot of each. Expected values by hand.
seawright: 1
name: PIPE-1, sections and pressure
model:
  environment:
    gravity: 32.2 ft/s^2
    water: { depth: 200 ft, density: 2 slug/ft^3 }
  materials: { steel: { E: 4.32e9 psf, nu: 0.3, density: 13.97516 slug/ft^3 } }
  sections:
    one:
      {
        type: tube,
        D: 1.06667 ft,
        t: 0.0416667 ft,
        material: steel,
        coating: { thickness: 0.091665 ft, density: 4.34783 slug/ft^3 },
      }
    two:
      {
        type: tube,
        D: 1.66667 ft,
        t: 0.0416667 ft,
        material: steel,
        coating: { thickness: 0.166665 ft, density: 4.75778 slug/ft^3 },
      }
  nodes: { a: [0, 0, -200 ft], b: [1 ft, 0, -200 ft] }
  members: { pipe: { nodes: [a, b], section: two } }
  supports: { a: fixed }
  pipelines: { line: { members: [pipe], contact: none } }
  loadCases: { pressure: [{ pipeline: line, pressure: 1440 psi }], pull: [{ node: b, force: [1000 lbf, 0, 0] }] }
stages:
  one: { use: preprocess, model: { members: { pipe: { section: one } } } }
  two: { use: preprocess }
  weight: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  pull: { use: static, loads: pull }
  pressure: { use: static, loads: pressure }
  verify:
    use: expect
    that:
      - { value: '=stages.one.mass', equals: 3.32539 slug, within: 0.05% }
      - { value: '=stages.two.mass', equals: 7.53979 slug, within: 0.05% }
      - { value: '=stages.weight.reactions.a.fz', equals: 40.463 lbf, within: 0.05% }
      - { value: '=stages.pull.nodes.b.ux', equals: '=1000 / 9.18918e8 * 0.3048', within: 0.05% }
      # 1440 psi on the bore less 89.444 psi outside, on 30.631 in². The paper's thin-wall formula gives 13.5 ksi.
      - { value: =stages.pressure.pipelines.line.peak.stress.value, equals: 12.4117 ksi, within: 0.05% }
