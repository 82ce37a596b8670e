# Breaking loads from a chain maker's table; utilisations from an independent calculation with the codes' formulae.
seawright: 1
name: DC-6, a mooring chain to API RP 2SK and DNV-OS-E301
model:
  # A weightless spring whose tension swings by 2000 kN about 2800 kN.
  environment: { gravity: 0 }
  lineTypes: { chain: { mass: 1e-3, EA: 1e9 } }
  nodes: { anchor: [0, 0, 0], fairlead: [100.28, 0, 0] }
  lines: { leg: { nodes: [anchor, fairlead], type: chain, length: 100, segments: 1 } }
  supports: { anchor: pinned, fairlead: pinned }
stages:
  storm:
    use: dynamic
    duration: 20
    record: { every: 0.25 }
    motions: [{ nodes: [fairlead], ux: { amplitude: 0.2, period: 10 } }]
  api: &check { use: check-lines, from: storm, code: api-rp2sk, chains: { chain: { grade: R4, diameter: 100 mm } } }
  dnv: { <<: *check, code: dnv-os-e301, matrix: { class: [1, 2] }, consequenceClass: =case.class }
  worn:
    <<: *check
    matrix: { grade: [R3, R3S, R4] }
    chains: { chain: { grade: =case.grade, diameter: 66 mm, corrosion: 6 mm } }
    constants: { intact: 0.1 }
  verify:
    use: expect
    that:
      - { value: =stages.api.lines.leg.values.MBL, equals: 9864 kN, within: 0.05% }
      - { value: =stages.api.utilisation, equals: 0.81265, within: 0.05% }
      - { value: '=stages.dnv.cases[0].utilisation', equals: 0.64882, within: 0.05% }
      - { value: '=stages.dnv.cases[1].utilisation', equals: 0.86652, within: 0.05% }
      - { value: '=stages.worn.cases[0].lines.leg.values.MBL', equals: 3147 kN, within: 1 kN }
      - { value: '=stages.worn.cases[1].lines.leg.values.MBL', equals: 3514 kN, within: 1 kN }
      - { value: '=stages.worn.cases[2].lines.leg.values.MBL', equals: 3867 kN, within: 1 kN }
