# Expected values from an independent calculation with the code's formulae.
seawright: 1
name: DC-1, a stocky member to three codes
model:
  materials: { S355: { E: 210 GPa, fy: 355 MPa } }
  sections: { brace: { type: tube, D: 800 mm, t: 20 mm, material: S355 } }
  nodes: { A: [0, 0, 0], B: [20, 0, 0], C: [0, 5, 0], D: [0.5, 5, 0] }
  members:
    brace: { nodes: [A, B], section: brace, K: 0.8 }
    stub: { nodes: [C, D], section: brace }
  supports:
    A: { ux: fixed, uy: fixed, uz: fixed, rx: fixed }
    B: { uy: fixed, uz: fixed }
    C: fixed
  loadCases:
    bending:
      - { node: A, moment: [0, -600 kNm, -250 kNm] }
      - { node: B, moment: [0, 600 kNm, 250 kNm] }
      - { node: D, force: [0, 180 kN, 240 kN], moment: [150 kNm, 0, 0] }
    thrust: [{ node: B, force: [-4000 kN, 0, 0] }]
stages:
  push: { use: static, loads: { bending: 1, thrust: 1 } }
  pull: { use: static, loads: { bending: 1, thrust: -1 } }
  pushed: { use: check-members, from: push, code: iso-19902 }
  pulled: { use: check-members, from: pull, code: iso-19902 }
  api: { use: check-members, from: push, code: api-rp2a-wsd }
  apiPull: { use: check-members, from: pull, code: api-rp2a-wsd }
  storm: { use: check-members, from: push, code: api-rp2a-wsd, oneThirdIncrease: true }
  stormPull: { use: check-members, from: pull, code: api-rp2a-wsd, oneThirdIncrease: true }
  norsok: { use: check-members, from: push, code: norsok-n004 }
  norsokPull: { use: check-members, from: pull, code: norsok-n004 }
  verify:
    use: expect
    that:
      - { name: fc, value: =stages.pushed.members.brace.values.fc, equals: 298.136 MPa, within: 0.05% }
      - { name: fb, value: =stages.pushed.members.brace.values.fb, equals: 442.786 MPa, within: 0.05% }
      - { name: Stability, value: =stages.pushed.members.brace.utilisation, equals: 0.48501, within: 0.05% }
      - { name: Section, value: =stages.pushed.members.brace.ratios.section, equals: 0.43661, within: 0.05% }
      - { name: Shear, value: =stages.pushed.members.stub.ratios.shear, equals: 0.06272, within: 0.05% }
      - { name: Torsion, value: =stages.pushed.members.stub.ratios.torsion, equals: 0.04121, within: 0.05% }
      - { name: Tension, value: =stages.pulled.members.brace.utilisation, equals: 0.40672, within: 0.05% }
      - { value: =stages.api.members.brace.values.Fa, equals: 164.373 MPa, within: 0.05% }
      - { value: =stages.api.members.brace.values.Fb, equals: 256.432 MPa, within: 0.05% }
      - { value: =stages.api.members.brace.utilisation, equals: 0.80626, within: 0.05% }
      - { value: =stages.api.members.brace.ratios.section, equals: 0.65504, within: 0.05% }
      - { value: =stages.api.members.stub.ratios.shear, equals: 0.08622, within: 0.05% }
      - { value: =stages.api.members.stub.ratios.torsion, equals: 0.05665, within: 0.05% }
      - { value: =stages.apiPull.members.brace.utilisation, equals: 0.65504, within: 0.05% }
      - { value: =stages.storm.members.brace.values.Fa, equals: 219.164 MPa, within: 0.05% }
      - { value: =stages.storm.members.brace.values.Fb, equals: 341.909 MPa, within: 0.05% }
      - { value: =stages.storm.members.brace.utilisation, equals: 0.58648, within: 0.05% }
      - { value: =stages.storm.members.brace.ratios.section, equals: 0.49128, within: 0.05% }
      - { value: =stages.storm.members.stub.ratios.shear, equals: 0.06466, within: 0.05% }
      - { value: =stages.storm.members.stub.ratios.torsion, equals: 0.04248, within: 0.05% }
      - { value: =stages.stormPull.members.brace.utilisation, equals: 0.49128, within: 0.05% }
      - { value: =stages.norsok.members.brace.values.fc, equals: 297.727 MPa, within: 0.05% }
      - { value: =stages.norsok.members.brace.values.fb, equals: 442.786 MPa, within: 0.05% }
      - { value: =stages.norsok.members.brace.utilisation, equals: 0.49266, within: 0.05% }
      - { value: =stages.norsok.members.brace.ratios.section, equals: 0.44545, within: 0.05% }
      - { value: =stages.norsok.members.stub.ratios.shear, equals: 0.06869, within: 0.05% }
      - { value: =stages.norsok.members.stub.ratios.torsion, equals: 0.04513, within: 0.05% }
      - { value: =stages.norsokPull.members.brace.utilisation, equals: 0.27855, within: 0.05% }
