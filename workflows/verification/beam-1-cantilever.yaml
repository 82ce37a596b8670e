# The inextensible elastica, by shooting on the rod equations. Each load case is of unit size in PL²/EI or wL³/EI.
seawright: 1
name: BEAM-1, a cantilever under a tip force, a line load and follower pressure
model:
  materials: { elastic: { E: 1e9 } }
  sections: { bar: { type: general, A: 1, Iy: 833.4e-6, Iz: 833.4e-6, J: 1e-3, material: elastic } }
  nodes: { root: [0, 0, 0], tip: [5, 0, 0] }
  members: { beam: { nodes: [root, tip], section: bar, segments: 16 } }
  supports: { root: fixed }
  loadCases:
    force: [{ node: tip, force: [0, 33336, 0] }]
    line: [{ member: beam, distributed: [0, 6667.2, 0] }]
    pressure: [{ member: beam, distributed: [0, 6667.2, 0], follower: true }]
stages:
  force: { use: static, geometry: nonlinear, loads: { force: 10 } }
  line: { use: static, geometry: nonlinear, loads: { line: 10 } }
  pressure: { use: static, geometry: nonlinear, loads: { pressure: 10 } }
  verify:
    use: expect
    that:
      - { value: '=stages.force.nodes.tip.x / 5', equals: 0.445, within: 0.002 }
      - { value: '=stages.force.nodes.tip.y / 5', equals: 0.81061, within: 0.002 }
      - { value: '=stages.force.nodes.tip.rz', equals: 1.43029, within: 0.002 }
      - { value: '=stages.line.nodes.tip.x / 5', equals: 0.65635, within: 0.002 }
      - { value: '=stages.line.nodes.tip.y / 5', equals: 0.7002, within: 0.002 }
      - { value: '=stages.line.nodes.tip.rz', equals: 1.05264, within: 0.002 }
      - { value: '=stages.pressure.nodes.tip.x / 5', equals: 0.35467, within: 0.002 }
      - { value: '=stages.pressure.nodes.tip.y / 5', equals: 0.83015, within: 0.002 }
      - { value: '=stages.pressure.nodes.tip.rz', equals: 1.55605, within: 0.002 }
      - { value: '=stages.force.members.beam.start.Mz / stages.force.nodes.tip.x', equals: 333360, within: 0.01% }
      - { value: '=stages.force.members.beam.end.N / sin(1.43029)', equals: 333360, within: 0.1% }
      - { value: '=stages.force.members.beam.start.N / 333360', equals: 0, within: 0.002 }
