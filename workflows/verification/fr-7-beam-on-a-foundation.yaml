# Expected values from the exact sine modes of a Timoshenko beam.
seawright: 1
name: FR-7, a compressed beam on Winkler springs and a Pasternak layer
model:
  plane: xz
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { tube: { type: tube, D: 1.2, t: 0.03, material: steel } }
  nodes: { A: [0, 0, 0], B: [10, 0, 0] }
  members: { beam: { nodes: [A, B], section: tube, segments: 40, foundation: { lateral: 5e6, shear: 2e7 } } }
  supports: { A: pinned, B: pinned }
  loadCases: { squeeze: [{ member: beam, prestress: -1e7 }] }
stages:
  squeeze: { use: static, loads: { squeeze: 1 } }
  modes: { use: modal, from: squeeze, modes: 3 }
  verify:
    use: expect
    that:
      - { value: '=stages.modes.frequencies[0]', equals: 217.382 rad/s, within: 0.01% }
      - { value: '=stages.modes.frequencies[1]', equals: 720.488 rad/s, within: 0.05% }
      - { value: '=stages.modes.frequencies[2]', equals: 1392.38 rad/s, within: 0.15% }
