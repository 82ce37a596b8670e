# The exact sine modes of a Timoshenko beam.
seawright: 1
name: FR-7, frequencies of a pinned Timoshenko beam
model:
  plane: xz
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { tube: { type: tube, D: 1.2, t: 0.03, material: steel } }
  nodes: { a: [0, 0, 0], b: [10, 0, 0] }
  members: { beam: { nodes: [a, b], section: tube, segments: 40 } }
  supports: { a: pinned, b: pinned }
stages:
  modes: { use: modal, modes: 3 }
  verify:
    use: expect
    that:
      - { value: '=stages.modes.frequencies[0]', equals: 201.088 rad/s, within: 0.01% }
      - { value: '=stages.modes.frequencies[1]', equals: 713.543 rad/s, within: 0.05% }
      - { value: '=stages.modes.frequencies[2]', equals: 1386.89 rad/s, within: 0.15% }
