# Half of a two-hinged circular arch, against shooting on the rod equations. The factor is PR²/EI.
seawright: 1
name: BEAM-4a, the limit point of an arch
model:
  - plane: xz
    materials: { elastic: { E: 1.2e7 } }
    sections: { square: { type: general, A: 1, Iy: =1 / 12, Iz: =1 / 12, J: 0.14, material: elastic } }
  - {
      generate: row,
      start: [0, 0, 100],
      through: [60, 0, 80],
      end: [80, 0, 60],
      bays: 16,
      section: square,
      segments: 1,
    }
  - supports: { 1: { ux: fixed, ry: fixed }, 17: pinned }
    loadCases: { crown: [{ node: 1, force: [0, 0, -50] }] }
stages:
  path: { use: static, until: { node: 1, uz: -36 }, control: displacement, steps: 36 }
  verify:
    use: expect
    that:
      - { value: '=max(stages.path.factor)', equals: 15.236, within: 0.5% }
      - { value: '=last(stages.path.factor)', equals: 12.792, within: 0.5% }
      - { value: '=-last(stages.path.reactions["17"].fx) / 100', equals: 19.588, within: 0.5% }
