# Closed form: pressure in a held tube, and in a capped one, whose bending it leaves alone.
seawright: 1
name: PIPE-7c, wall force and effective force
model:
  materials: { steel: { E: 210 GPa, nu: 0.3, density: 7850 } }
  sections: { pipe: { type: tube, D: 0.5, t: 0.02, material: steel } }
  nodes: { a: [0, 0, 0], b: [20, 0, 0] }
  members: { pipe: { nodes: [a, b], section: pipe, theory: euler } }
  supports: { a: fixed, b: fixed }
  pipelines: { line: { members: [pipe], contact: none } }
  loadCases: { pressure: [{ pipeline: line, pressure: 10 MPa }], side: [{ node: b, force: [0, 100, 0] }] }
stages:
  held: { use: static, loads: pressure }
  capped: { use: preprocess, model: { supports: { b: null } } }
  free: { use: static, from: capped, loads: { pressure: 1, side: 1 } }
  verify:
    use: expect
    that:
      - { value: '=max(stages.held.pipelines.line.wall)', equals: 997.1 kN, within: 0.1% }
      - { value: '=max(stages.held.pipelines.line.effective)', equals: -664.8 kN, within: 0.1% }
      - { value: '=max(stages.free.pipelines.line.wall)', equals: 1661.9 kN, within: 0.1% }
      - { value: '=max(abs(stages.free.pipelines.line.effective))', atMost: 1 }
      - {
          value: '=stages.free.nodes.b.uy',
          equals: '=100 * 20^3 / (3 * 210e9 * pi / 64 * (0.5^4 - 0.46^4))',
          within: 0.1%,
        }
