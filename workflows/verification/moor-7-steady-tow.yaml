# A tow of the SEADYN manual, in inches and pounds, against an integration of the cable equations.
seawright: 1
name: MOOR-7, a steady tow
model:
  environment: { gravity: 386, water: { depth: 5000, density: =0.037 / 386 }, current: { speed: 212.8 } }
  nodes: { ship: [0, 0, 0], sphere: [0, 0, -3000] }
  supports: { ship: pinned }
  masses: { sphere: { mass: =580.9 / 386, CdA: =0.12 * pi * 36 } }
  lineTypes:
    wire: { mass: 4.578191e-05, diameter: 0.35, EA: 1.92e5, Cd: 1.27, CdAxial: =0.062 / pi }
  lines: { tow: { nodes: [ship, sphere], type: wire, length: 3360, element: curved, segments: 20 } }
stages:
  tow: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.tow.nodes.sphere.z', equals: -1511.2, within: 0.5% }
      - { value: '=stages.tow.nodes.sphere.x', equals: 2825.5, within: 0.5% }
      - { value: '=stages.tow.lines.tow.start.tension', equals: 721.3, within: 0.5% }
      - { value: '=stages.tow.lines.tow.start.angle', equals: -12.45, within: 1% }
