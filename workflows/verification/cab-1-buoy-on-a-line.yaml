# The elastic catenary (Raman-Nair and Baddour, 2002). The line is meant to stretch by 97%.
seawright: 1
name: CAB-1, a buoy on one elastic line
model:
  environment: { gravity: 9.81, water: { depth: 100 } }
  nodes: { anchor: [0, 0, -50], buoy: [0, 0, -40] }
  supports: { anchor: pinned }
  masses: { buoy: { mass: 3351.0322, volume: 4.1887902 } }
  lineTypes: { rope: { mass: 50, diameter: 0.035, EA: 9621.13 } }
  lines: { rope: { nodes: [buoy, anchor], type: rope, length: 13, segments: 44 } }
  loadCases: { pull: [{ node: buoy, force: [1000, 0, 0] }] }
stages:
  rest: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.nodes.buoy.x', equals: 3.64592, within: 0.01 }
      - { value: '=stages.rest.nodes.buoy.z + 50', equals: 21.04387, within: 0.01 }
      - { value: '=at(stages.rest.lines.rope.along.tension, 13 * 0.5 / 11)', equals: 9017.2, within: 0.1 }
      - { value: '=at(stages.rest.lines.rope.along.tension, 13 * 5.5 / 11)', equals: 6201.5, within: 0.1 }
      - { value: '=at(stages.rest.lines.rope.along.tension, 13 * 10.5 / 11)', equals: 3428.19, within: 0.1 }
