# The frequencies of a taut string with added mass.
seawright: 1
name: CAB-7, frequencies of a taut cable in water
model:
  environment: { gravity: 0, water: { depth: 100 } }
  nodes: { a: [0, 0, -50], b: [100, 0, -50] }
  supports: { a: pinned, b: pinned }
  lineTypes: { wire: { mass: 5, diameter: 0.05, EA: 1e8 } }
  lines: { cable: { nodes: [a, b], type: wire, pretension: 1e5, element: curved, segments: 10 } }
stages:
  wet: { use: modal, modes: 6 }
  dry: { use: modal, modes: 1, environment: { water: null } }
  verify:
    use: expect
    that:
      - { value: '=stages.wet.frequencies[0]', equals: 0.597291, within: 0.1% }
      - { value: '=stages.wet.frequencies[1]', equals: 0.597291, within: 0.1% }
      - { value: '=stages.wet.frequencies[2]', equals: 1.194581, within: 0.1% }
      - { value: '=stages.wet.frequencies[5]', equals: 1.791872, within: 0.1% }
      - { value: '=stages.dry.frequencies[0]', equals: 0.70746, within: 0.1% }
