# Half of a pinned strut with a bow of 1 ft, in feet and pounds, against the elliptic integrals of a perfect one.
seawright: 1
name: BEAM-4b, the elastica
model:
  - plane: xz
    materials: { elastic: { E: 9.46e7 } }
    sections: { bar: { type: general, A: 1, Iy: =1.195 / 9.46, Iz: 1, J: 1, material: elastic } }
  - { generate: row, start: [0, 0, 1], through: [500, 0, 0.75], end: [1000, 0, 0], bays: 20, section: bar, segments: 1 }
  - supports: { 1: { ux: fixed, ry: fixed }, 21: pinned }
stages:
  push:
    {
      use: static,
      geometry: nonlinear,
      matrix: { X: [800, 400, 0, -400] },
      motions: [{ nodes: [21], ux: =case.X - 1000 }],
    }
  verify:
    use: expect
    that:
      - { value: '=stages.push.cases[0].nodes["1"].z / 1000', equals: 0.5326, within: 1% }
      - { value: '=stages.push.cases[0].reactions["1"].fx / 29.485', equals: 1.1127, within: 1% }
      - { value: '=stages.push.cases[1].nodes["1"].z / 1000', equals: 0.7799, within: 1% }
      - { value: '=stages.push.cases[1].reactions["1"].fx / 29.485', equals: 1.4562, within: 1% }
      - { value: '=stages.push.cases[2].nodes["1"].z / 1000', equals: 0.7832, within: 1% }
      - { value: '=stages.push.cases[2].reactions["1"].fx / 29.485', equals: 2.1834, within: 1% }
      - { value: '=stages.push.cases[3].nodes["1"].z / 1000', equals: 0.5799, within: 1% }
      - { value: '=stages.push.cases[3].reactions["1"].fx / 29.485', equals: 4.737, within: 1% }
