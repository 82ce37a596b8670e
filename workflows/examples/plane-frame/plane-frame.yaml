# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: A pitched portal frame with a lean-to

model:
  plane: xz
  materials:
    S355: { E: 210 GPa, density: 7850, alpha: 1.2e-5 }
  sections:
    column: { type: I, height: 400 mm, width: 180 mm, tw: 8.6 mm, tf: 13.5 mm, material: S355 }
    rafter: { type: I, height: 360 mm, width: 170 mm, tw: 8 mm, tf: 12.7 mm, material: S355 }
    post: { type: box, height: 120 mm, width: 120 mm, t: 5 mm, material: S355 }
  nodes: { A: [0, 0, 0], B: [0, 0, 6], C: [8, 0, 7.5], D: [16, 0, 6], E: [16, 0, 0], F: [21, 0, 4.5], G: [21, 0, 0] }
  members:
    left: { nodes: [A, B], section: column }
    right: { nodes: [E, D], section: column }
    windward: { nodes: [B, C], section: rafter }
    leeward: { nodes: [C, D], section: rafter }
    lean-to: { nodes: [D, F], section: rafter, releases: { start: { ry: free } } }
    post: { nodes: [G, F], section: post, releases: { end: { ry: free } } }
  supports: { A: pinned, E: pinned, G: pinned }
  loadCases:
    roof: [{ member: [windward, leeward, lean-to], distributed: [0, 0, -2 kN/m] }]
    snow: [{ member: [windward, leeward, lean-to], distributed: [0, 0, -4 kN/m], projected: true }]
    hoist: [{ member: windward, at: 0.6, force: [0, 0, -20 kN] }]
    gale:
      - { member: left, distributed: [2 kN/m, 0, 0], distributedEnd: [3 kN/m, 0, 0] }
      - { member: [windward, leeward], distributed: [0, 0, 2.5 kN/m], axes: local }
    sun: [{ member: [windward, leeward], temperature: 25 }]
  combinations:
    winter: { gravity: 1.35, roof: 1.35, snow: 1.5, hoist: 1.05, gale: 0.9 }
    storm: { gravity: 1, roof: 1, gale: 1.5 }
    summer: { gravity: 1.35, roof: 1.35, hoist: 1.5, sun: 0.9 }

stages:
  design:
    use: static
    matrix: { combination: [winter, storm, summer] }
    loads: =case.combination
    geometry: second-order
  extremes: { use: envelope, from: design }
  stability: { use: buckling, loads: winter }
  verify:
    use: expect
    that:
      - { name: Largest stress, value: =max(stages.design.cases.members.right.along.bendingStress), atMost: 355 MPa }
      - { name: Margin on buckling, value: '=stages.stability.factors[0]', atLeast: 3 }

outputs:
  kneeMoment: =stages.extremes.max.members.right.end.M
  governedBy: =stages.extremes.maxCase.members.right.end.M
  columnLength: =stages.stability.members.right.effectiveLength.y
