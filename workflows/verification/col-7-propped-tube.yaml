# Two hinges under a thrust of 0.4 Ny, at M = Mp cos(πN/2Ny). The load is skew, and one member is reversed.
seawright: 1
name: COL-7, plastic hinges with axial force
model:
  materials: { steel: { E: 210 GPa, fy: 345 MPa } }
  sections: { tube: { type: tube, D: 0.6, t: 0.02, material: steel } }
  nodes: { clamp: [0, 0, 0], middle: [5, 0, 0], roller: [10, 0, 0] }
  members:
    left: { nodes: [clamp, middle], section: tube, theory: euler }
    right: { nodes: [roller, middle], section: tube, theory: euler }
  supports: { clamp: fixed, roller: { uy: fixed, uz: fixed } }
  loadCases:
    thrust: [{ node: roller, force: [-12.57265 MN, 0, 0] }]
    push: [{ node: middle, force: [0, 0.6 MN, -0.8 MN] }]
stages:
  collapse:
    use: pushover
    matrix: { solver: [pseudo-force, newton], thrust: [0, 0.4] }
    solver: =case.solver
    constant: { thrust: =case.thrust }
    loads: push
    until: { node: middle, uz: -0.1 }
  verify:
    use: expect
    that:
      - { value: '=stages.collapse.cases[0].firstFactor', equals: 1.238443, within: 0.1% }
      - { value: '=stages.collapse.cases[0].events[0].displacement / 0.8', equals: -0.035035, within: 0.1% }
      - { value: '=stages.collapse.cases[1].firstFactor', equals: 1.001921, within: 0.1% }
      - { value: '=stages.collapse.cases[1].reserveStrength', equals: 1.127161, within: 0.1% }
      - { value: '=stages.collapse.cases[2].reserveStrength', equals: 1.393248, within: 0.1% }
      - { value: '=stages.collapse.cases[3].reserveStrength', equals: 1.127161, within: 0.1% }
      - { value: '=stages.collapse.cases[3].events[1].displacement / 0.8', equals: -0.036442, within: 0.1% }
