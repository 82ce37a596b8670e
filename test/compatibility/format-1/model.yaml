seawright: 1
environment: { water: { depth: 20 } }
materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
sections: { tube: { type: tube, D: 1, t: 30 mm, material: steel } }
nodes: nodes.csv
members: { post: { nodes: [foot, top], section: tube, segments: 2 } }
supports: { foot: fixed }
masses: { top: { mass: 5 t } }
loadCases: { push: [{ node: top, force: [10 kN, 0, -10 kN] }] }
