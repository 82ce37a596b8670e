# Closed form of a Timoshenko cantilever, carried over a rigid arm. The same arm is modelled in three ways.
seawright: 1
name: FR-5, a skew cantilever with an offset
model:
  materials: { steel: { E: 210 GPa } }
  sections: { leg: { type: tube, D: 0.8, t: 0.02, material: steel } }
  nodes: { foot: [0, 0, 0], joint: [4, 4, 12.5] }
  members: { leg: { nodes: [foot, joint], section: leg } }
  supports: { foot: fixed }
  loadCases: { push: [{ node: joint, force: [10 kN, -20 kN, -50 kN] }] }
stages:
  arm:
    use: preprocess
    matrix:
      way:
        - members: { leg: { offsets: { end: [-1, 0, -0.5] } } }
        - {
            nodes: &knee { knee: [3, 4, 12] },
            members: { leg: &short { nodes: [foot, knee] } },
            rigidLinks: { arm: [joint, knee] },
          }
        - { nodes: *knee, members: { leg: *short, arm: { nodes: [knee, joint], section: leg, theory: rigid } } }
    model: =case.way
  load: { use: static, from: arm }
  verify:
    use: expect
    that:
      - { value: '=max(abs(stages.load.cases.nodes.joint.ux - 27.9851e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.joint.uy + 7.2669e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.joint.uz + 7.8721e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.joint.rx - 0.4988e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.joint.ry - 3.1549e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.joint.rz + 1.1583e-3))', equals: 0, within: 2e-7 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.fx + 10e3))', equals: 0, within: 1e-4 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.fy - 20e3))', equals: 0, within: 1e-4 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.fz - 50e3))', equals: 0, within: 1e-4 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.mx + 50e3))', equals: 0, within: 1e-4 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.my + 325e3))', equals: 0, within: 1e-4 }
      - { value: '=max(abs(stages.load.cases.reactions.foot.mz - 120e3))', equals: 0, within: 1e-4 }
