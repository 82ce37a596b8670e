# Expected values from an independent beam calculation.
seawright: 1
name: FR-8, a tower with a damaged base joint
model:
  plane: xz
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { tube: { type: tube, D: 2, t: 0.04, material: steel } }
  nodes: { base: [0, 0, 0], top: [0, 0, 30] }
  members: { tower: { nodes: [base, top], section: tube, segments: 20 } }
  supports: { base: fixed }
  masses: { top: { mass: 100 t } }
stages:
  damage:
    use: preprocess
    matrix: { joint: [fixed, 2e10, 2e9] }
    model: { members: { tower: { releases: { start: { ry: =case.joint } } } } }
  modes: { use: modal, from: damage, modes: 2 }
  verify:
    use: expect
    that:
      - { value: '=stages.modes.cases[0].frequencies[0]', equals: 4.90519 rad/s, within: 0.05% }
      - { value: '=stages.modes.cases[0].frequencies[1]', equals: 60.975 rad/s, within: 0.05% }
      - { value: '=stages.modes.cases[1].frequencies[0]', equals: 4.61795 rad/s, within: 0.05% }
      - { value: '=stages.modes.cases[1].frequencies[1]', equals: 57.229 rad/s, within: 0.05% }
      - { value: '=stages.modes.cases[2].frequencies[0]', equals: 3.24312 rad/s, within: 0.05% }
      - { value: '=stages.modes.cases[2].frequencies[1]', equals: 46.896 rad/s, within: 0.05% }
