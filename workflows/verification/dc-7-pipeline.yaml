# Expected values from an independent calculation with the code's formulae.
seawright: 1
name: DC-7, a pipeline under bending, tension and pressure
model:
  materials: { X65: { E: 207 GPa, fy: 450 MPa, fu: 535 MPa } }
  sections: { pipe: { type: tube, D: 323.9 mm, t: 15.9 mm, material: X65 } }
  nodes: { a: [0, 0, -1000], b: [2, 0, -1000] }
  members: { joint: { nodes: [a, b], section: pipe } }
  pipelines: { line: { members: [joint], contact: none } }
  supports: { a: fixed }
  loadCases:
    design: [{ node: b, force: [800 kN, 0, 0], moment: [0, 300 kNm, 0] }]
    filled: [{ pipeline: line, pressure: 30 MPa }]
  # 10 MPa outside.
  environment: { gravity: 10, water: { depth: 1010, density: 1000 } }
stages:
  empty: { use: static, loads: design, geometry: linear }
  full: { use: static, loads: { design: 1, filled: 1 }, geometry: linear }
  crushed:
    &check {
      use: check-pipelines,
      from: empty,
      code: dnv-st-f101,
      safetyClass: medium,
      fabrication: uo,
      propagation: false,
    }
  burst: { <<: *check, from: full, sustained: 10 MPa }
  verify:
    use: expect
    that:
      - { value: =stages.crushed.pipes.joint.values.pb, equals: 51.503 MPa, within: 0.05% }
      - { value: =stages.crushed.pipes.joint.values.pc, equals: 28.620 MPa, within: 0.05% }
      - { value: =stages.crushed.pipes.joint.values.ppr, equals: 7.5076 MPa, within: 0.05% }
      - { value: =stages.crushed.pipes.joint.ratios.collapse, equals: 0.45808, within: 0.05% }
      - { value: =stages.crushed.utilisation, equals: 0.54446, within: 0.05% }
      - { value: =stages.burst.pipes.joint.ratios.combined, equals: 0.37489, within: 0.05% }
      - { value: =stages.burst.utilisation, equals: 0.50821, within: 0.05% }
