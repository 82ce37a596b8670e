# The printed results of Incecik (1982).
seawright: 1
name: FL-8, a portal frame
model:
  plane: xz
  materials: { steel: { E: 210 GPa } }
  sections: { bar: { type: general, A: 0.03, Iy: 1.5e-3, Iz: 1.5e-3, J: 3e-3, material: steel } }
  nodes: { a: [0, 0, 0], b: [0, 0, 20], c: [10, 0, 20], d: [10, 0, 0] }
  members:
    left: { nodes: [a, b], section: bar }
    deck: { nodes: [b, c], section: bar }
    right: { nodes: [d, c], section: bar }
  supports: { a: fixed, d: fixed }
  loadCases: { deck: [{ member: deck, distributed: [0, 0, -2 kN/m] }] }
stages:
  load: { use: static }
  verify:
    use: expect
    that:
      - { value: =stages.load.members.left.start.N, equals: -10 kN, within: 0.01% }
      - { value: =stages.load.members.deck.start.N, equals: -0.62485 kN, within: 0.01% }
      - { value: =stages.load.members.left.start.M, equals: 4.16491 kNm, within: 0.01% }
      - { value: =stages.load.members.left.end.M, equals: 8.33216 kNm, within: 0.01% }
      - { value: =max(stages.load.members.deck.along.M), equals: 16.66784 kNm, within: 0.01% }
      - { value: =stages.load.nodes.b.uz, equals: -0.031746 mm, within: 0.01% }
      - { value: =stages.load.nodes.b.ux, equals: 0.000496 mm, within: 0.1% }
      - { value: =stages.load.nodes.b.ry, equals: 1.32294e-4, within: 0.01% }
