# Karadeniz (2013), Stochastic Analysis of Offshore Steel Structures, tables 1.3 and 1.4, with the frame recovered from them.
seawright: 1
name: FR-1 and FR-2, a space portal with rigid and with partly connected joints
model:
  materials: { concrete: { E: 30 GPa, nu: 0.2 } }
  sections:
    column: { type: rectangle, width: 0.3, height: 0.3, material: concrete }
    deep: { type: rectangle, width: 0.3, height: 0.4, material: concrete }
    girder: { type: rectangle, width: 0.25, height: 0.4, material: concrete }
    beam: { type: rectangle, width: 0.2, height: 0.3, material: concrete }
  nodes:
    1: [0, 0, 0]
    2: [0, 0, 4]
    3: [0, 3, 4]
    4: [10, 0, 0]
    5: [10, 0, 4]
    6: [10, 5, 4]
    7: [10, 5, 0]
    8: [18, 0, 1.5]
    9: [18, 0, 4]
    10: [18, 5, 4]
    11: [18, 5, 1.5]
  members:
    1-2: { nodes: [1, 2], section: column }
    4-5: { nodes: [4, 5], section: column }
    7-6: { nodes: [7, 6], section: column }
    8-9: { nodes: [8, 9], section: column }
    11-10: { nodes: [11, 10], section: column }
    2-5: { nodes: [2, 5], section: deep }
    5-9: { nodes: [5, 9], section: girder }
    6-10: { nodes: [6, 10], section: girder }
    2-3: { nodes: [2, 3], section: beam }
    5-6: { nodes: [5, 6], section: beam }
    9-10: { nodes: [9, 10], section: beam }
  supports: { 1: fixed, 3: fixed, 4: fixed, 7: fixed, 8: fixed, 11: fixed }
  loadCases:
    design:
      - { member: 2-3, distributed: [2000, 0, 0] }
      - { member: 2-5, distributed: [0, 0, -1500], from: 0.3, to: 0.7 }
stages:
  rigid: { use: static }
  joints:
    use: preprocess
    model:
      members:
        1-2: { releases: { start: { rx: free, ry: free, rz: free } } }
        2-3: { releases: { end: { uy: 1.45e6 } } }
        2-5: { releases: { start: { ry: 6.5e6 } } }
        5-6: { releases: { start: { rx: free, ry: free, rz: free } } }
        6-10: { releases: { start: { ry: { ratio: 0.3115 } } } }
        9-10: { releases: { start: { ux: { ratio: 0.49296 } } } }
  sprung: { use: static, from: joints }
  verify:
    use: expect
    that:
      - { value: '=stages.rigid.nodes.2.ux', equals: 2.24189e-4, within: 0.01% }
      - { value: '=stages.sprung.nodes.2.ux', equals: 3.23592e-4, within: 0.01% }
      - { value: '=stages.rigid.members["1-2"].start.N', equals: -2700, within: 0.1 }
      - { value: '=stages.rigid.members["1-2"].start.Vy', equals: 8.4, within: 0.1 }
      - { value: '=stages.rigid.members["1-2"].start.Vz', equals: 1014.6, within: 0.1 }
      - { value: '=stages.rigid.members["1-2"].start.T', equals: -115.6, within: 0.1 }
      - { value: '=stages.rigid.members["1-2"].start.My', equals: -774.4, within: 0.1 }
      - { value: '=stages.rigid.members["1-2"].start.Mz', equals: 11.2, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.N', equals: -14.9, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.Vy', equals: 3718.4, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.Vz', equals: 13.6, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.T', equals: -484.9, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.My', equals: 25.4, within: 0.1 }
      - { value: '=stages.rigid.members["2-3"].end.Mz', equals: -2512.7, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.N', equals: -3296.2, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.Vy', equals: 23.3, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.Vz', equals: 3286.4, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.T', equals: 7.1, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.My', equals: 6633.3, within: 0.1 }
      - { value: '=stages.rigid.members["2-5"].end.Mz', equals: 9.2, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.N', equals: -3468.6, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.Vy', equals: -43.6, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.Vz', equals: -1907.3, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.T', equals: 50.2, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.My', equals: 3066.8, within: 0.1 }
      - { value: '=stages.rigid.members["4-5"].start.Mz', equals: -107.5, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.N', equals: 169.5, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.Vy', equals: 30.8, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.Vz', equals: -1238.8, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.T', equals: 72.2, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.My', equals: 2381.6, within: 0.1 }
      - { value: '=stages.rigid.members["8-9"].start.Mz', equals: 48.2, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.N', equals: -2402.3, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.Vy', equals: 14.3, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.Vz', equals: 284.7, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.T', equals: 0, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.My', equals: 1138.9, within: 0.1 }
      - { value: '=stages.sprung.members["1-2"].end.Mz', equals: -57.1, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.N', equals: -321.8, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.Vy', equals: 1796.1, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.Vz', equals: -11.1, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.T', equals: -305.6, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.My', equals: -0.2, within: 0.1 }
      - { value: '=stages.sprung.members["2-3"].end.Mz', equals: 916.3, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.N', equals: -4488.7, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.Vy', equals: 336, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.Vz', equals: 3608.8, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.T', equals: 90, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.My', equals: 7532.2, within: 0.1 }
      - { value: '=stages.sprung.members["2-5"].end.Mz', equals: -665, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.N', equals: 223.9, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.Vy', equals: 27.6, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.Vz', equals: -51.3, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.T', equals: 0, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.My', equals: -256.5, within: 0.1 }
      - { value: '=stages.sprung.members["5-6"].end.Mz', equals: -137.8, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.N', equals: -23.8, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.Vy', equals: 104.7, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.Vz', equals: -3.3, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.T', equals: -151.8, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.My', equals: 9.3, within: 0.1 }
      - { value: '=stages.sprung.members["9-10"].start.Mz', equals: 276.5, within: 0.1 }
