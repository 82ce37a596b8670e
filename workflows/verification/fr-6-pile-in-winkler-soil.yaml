# Expected values from the closed form for a Timoshenko beam on a Winkler foundation.
seawright: 1
name: FR-6, a long pile on linear springs
model:
  materials: { steel: { E: 205 GPa, nu: 0.25 } }
  sections: { pile: { type: tube, D: 1.4, t: 0.05, material: steel } }
  nodes: { head: [0, 0, 0], toe: [0, 0, -40] }
  members: { pile: { nodes: [head, toe], section: pile, segments: 40, foundation: { lateral: 7e7, axial: 3e7 } } }
  loadCases: { head: [{ node: head, force: [1 MN, 0, -2 MN] }] }
stages:
  load: { use: static }
  verify:
    use: expect
    that:
      - { value: =stages.load.nodes.head.ux, equals: 5.9946 mm, within: 0.1% }
      - { value: =stages.load.nodes.head.ry, equals: 1.2002e-3, within: 0.1% }
      - { value: =stages.load.nodes.head.uz, equals: -2.2392 mm, within: 0.1% }
      - { value: =stages.load.totals.reaction.fx, equals: -1 MN, within: 0.0001% }
      - { value: =stages.load.totals.load.fx, equals: 1 MN, within: 0.0001% }
