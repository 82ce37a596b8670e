# The load-shortening curve of a clamped tube (Stewart, 1995). The other two models are held to its peak only.
seawright: 1
name: COL-4, a tubular strut
model:
  materials: { steel: { E: 205 GPa, fy: 289 MPa } }
  sections: { tube: { type: tube, D: 114 mm, t: 2.3 mm, material: steel } }
  nodes: { foot: [0, 0, 0], head: [0, 0, 5.72] }
  members: { strut: { nodes: [foot, head], section: tube, theory: euler, K: 0.5 } }
  supports: { foot: fixed, head: { ux: fixed, uy: fixed, rx: fixed, ry: fixed, rz: fixed } }
  loadCases: { push: [{ node: head, force: [0, 0, -176.46 kN] }] }
stages:
  curve: { use: pushover, loads: push, columnCurve: toma-chen, until: { node: head, uz: -45 mm }, steps: 200 }
  bowed: { use: pushover, loads: push, columnCurve: toma-chen, geometry: nonlinear }
  fine: { use: preprocess, maxLength: 0.5 }
  fibres: { use: pushover, from: fine, loads: push, columnCurve: toma-chen, geometry: nonlinear, plasticity: fibres }
  verify:
    use: expect
    that:
      - { value: =stages.curve.reserveStrength, equals: 1, within: 0.001 }
      - { value: '=stages.curve.events[0].displacement', equals: -6.45e-3, within: 3e-5 }
      - { value: =stages.bowed.reserveStrength, equals: 1, within: 0.01 }
      - { value: =stages.fibres.reserveStrength, equals: 1, within: 0.02 }
