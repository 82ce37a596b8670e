# yaml-language-server: $schema=../../../schemas/workflow.schema.json
# A plugin is code, so run this with --allow-code.
seawright: 1
name: A conductor in soft clay, with the soil law of a plugin
plugins: [soft-clay.ts]

model:
  materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
  sections: { conductor: { type: tube, D: 36 in, t: 1.5 in, material: steel } }
  soils:
    site:
      layers:
        - { plugin: soft-clay, top: 0, bottom: 60, unitWeight: 6 kN/m^3, su: 2 kPa, gradient: 1.5 kPa/m }
  nodes: { head: [0, 0, 3], mudline: [0, 0, 0], toe: [0, 0, -50] }
  members:
    stickUp: { nodes: [head, mudline], section: conductor }
    buried: { nodes: [mudline, toe], section: conductor, segments: 50, foundation: { soil: site, tip: none } }
  loadCases:
    riser: [{ node: head, force: [200 kN, 0, -1 MN] }]

stages:
  pull: { use: static, loads: { gravity: 1, riser: 1 } }
  members: { use: check-members, from: pull, code: iso-19902 }

outputs:
  deflection: =stages.pull.nodes.mudline.ux
  moment: =max(stages.pull.members.buried.along.M)
  utilisation: =stages.members.utilisation
