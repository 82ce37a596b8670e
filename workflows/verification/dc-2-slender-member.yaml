# Expected values from an independent calculation with the code's formulae.
seawright: 1
name: DC-2, a slender thin-walled member to three codes
model:
  materials: { S355: { E: 210 GPa, fy: 355 MPa } }
  sections: { strut: { type: tube, D: 1500 mm, t: 18.75 mm, material: S355 } }
  nodes: { A: [0, 0, 0], B: [60, 0, 0] }
  members: { strut: { nodes: [A, B], section: strut } }
  supports:
    A: { ux: fixed, uy: fixed, uz: fixed, rx: fixed }
    B: { uy: fixed, uz: fixed }
  loadCases:
    design:
      - { node: A, moment: [0, -1500 kNm, 0] }
      - { node: B, force: [-3000 kN, 0, 0], moment: [0, 1500 kNm, 0] }
stages:
  load: { use: static }
  iso: { use: check-members, from: load, code: iso-19902 }
  api: { use: check-members, from: load, code: api-rp2a-wsd }
  norsok: { use: check-members, from: load, code: norsok-n004 }
  verify:
    use: expect
    that:
      - { name: fyc, value: =stages.iso.members.strut.values.fyc, equals: 349.761 MPa, within: 0.05% }
      - { name: lambda, value: =stages.iso.members.strut.values.lambda, equals: 1.48819, within: 0.05% }
      - { name: fc, value: =stages.iso.members.strut.values.fc, equals: 142.133 MPa, within: 0.05% }
      - { name: fb, value: =stages.iso.members.strut.values.fb, equals: 383.172 MPa, within: 0.05% }
      - { name: Stability, value: =stages.iso.utilisation, equals: 0.4254, within: 0.05% }
      - { name: Section, value: =stages.iso.members.strut.ratios.section, equals: 0.2448, within: 0.05% }
      - { name: Fxc, value: =stages.api.members.strut.values.Fxc, equals: 338.01 MPa, within: 0.05% }
      - { name: Fa, value: =stages.api.members.strut.values.Fa, equals: 82.396 MPa, within: 0.05% }
      - { name: Fb, value: =stages.api.members.strut.values.Fb, equals: 227.754 MPa, within: 0.05% }
      - { name: API stability, value: =stages.api.utilisation, equals: 0.71834, within: 0.05% }
      - { name: API section, value: =stages.api.members.strut.ratios.section, equals: 0.3678, within: 0.05% }
      - { name: NORSOK stability, value: =stages.norsok.utilisation, equals: 0.43148, within: 0.05% }
      - { name: NORSOK section, value: =stages.norsok.members.strut.ratios.section, equals: 0.25412, within: 0.05% }
