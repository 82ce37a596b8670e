# Closed form: springs in series between two walls.
seawright: 1
name: FR-4, bars joined by springs
model:
  materials: { unit: { E: 1 MPa } }
  sections:
    a: { type: general, A: 200, Iy: 1, Iz: 1, J: 1, material: unit }
    b: { type: general, A: 100, Iy: 1, Iz: 1, J: 1, material: unit }
    c: { type: general, A: 300, Iy: 1, Iz: 1, J: 1, material: unit }
  nodes: { left: [0, 0, 0], d3: [1, 0, 0], d4: [2, 0, 0], right: [3, 0, 0] }
  members:
    a: { nodes: [left, d3], section: a, releases: { start: { ux: 400 MN/m } } }
    b: { nodes: [d3, d4], section: b }
    c: { nodes: [d4, right], section: c, releases: { start: { ux: 150 MN/m }, end: { ux: 600 MN/m } } }
  supports: { left: fixed, right: fixed }
  loadCases: { pull: [{ node: d3, force: [1 MN, 0, 0] }] }
stages:
  load: { use: static }
  verify:
    use: expect
    that:
      - { value: '=7000 * stages.load.members.a.start.ux', equals: 13, within: 1e-7% }
      - { value: '=7000 * stages.load.nodes.d3.ux', equals: 39, within: 1e-7% }
      - { value: '=7000 * stages.load.nodes.d4.ux', equals: 21, within: 1e-7% }
      - { value: '=7000 * stages.load.members.c.start.ux', equals: 9, within: 1e-7% }
      - { value: '=7000 * stages.load.members.c.end.ux', equals: 3, within: 1e-7% }
