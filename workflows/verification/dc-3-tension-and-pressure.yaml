# Expected values from an independent calculation with the code's formulae.
seawright: 1
name: DC-3, tension, bending and 2 MPa of pressure to ISO 19902
parameters:
  z: =-2e6 / (1025 * 9.80665)
model:
  environment: { water: { depth: 300 } }
  materials: { S355: { E: 210 GPa, fy: 355 MPa } }
  sections: { brace: { type: tube, D: 800 mm, t: 20 mm, material: S355 } }
  nodes: { A: [0, 0, =parameters.z], B: [20, 0, =parameters.z] }
  members: { brace: { nodes: [A, B], section: brace, ringSpacing: 5 } }
  supports: { A: fixed }
  loadCases:
    design: [{ node: B, force: [5000 kN, 0, 0], moment: [0, 600 kNm, 0] }]
stages:
  load: { use: static, loads: { design: 1 } }
  iso: { use: check-members, from: load, code: iso-19902 }
  verify:
    use: expect
    that:
      - { name: Ch, value: =stages.iso.members.brace.values.Ch, equals: 0.0123763, within: 0.05% }
      - { name: fh, value: =stages.iso.members.brace.values.fh, equals: 129.951 MPa, within: 0.05% }
      - { name: eta, value: =stages.iso.members.brace.values.eta, equals: 3.53577, within: 0.05% }
      - { name: h, value: =stages.iso.members.brace.values.h, equals: 0.89063, within: 0.05% }
      - { name: Hoop, value: =stages.iso.members.brace.ratios.hoop, equals: 0.38476, within: 0.05% }
      - { name: Interaction, value: =stages.iso.utilisation, equals: 0.44373, within: 0.05% }
