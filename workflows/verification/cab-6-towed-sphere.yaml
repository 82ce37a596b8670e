# The tow of Fukumoto et al., against an integration of the cable equations.
seawright: 1
name: CAB-6, a towed sphere
model:
  environment: { water: { depth: 200 }, current: { speed: 5.397 } }
  nodes: { ship: [0, 0, 0], sphere: [0, 0, -85] }
  supports: { ship: pinned }
  masses: { sphere: { mass: 278.4881, volume: 0.0148267, CdA: 0.0437795 } }
  lineTypes:
    wire: { mass: 0.315493, diameter: 8.89 mm, EA: 853.6 kN, Cd: 1.5, CdAxial: =0.03 / pi }
  lines: { tow: { nodes: [ship, sphere], type: wire, length: 85.3 } }
stages:
  tow: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.tow.nodes.sphere.z', equals: -32.956, within: 0.5% }
      - { value: '=stages.tow.nodes.sphere.x', equals: 75.707, within: 0.5% }
      - { value: '=stages.tow.lines.tow.start.tension', equals: 3019.4, within: 0.5% }
      - { value: '=stages.tow.lines.tow.end.tension', equals: 2663.4, within: 0.5% }
      - { value: '=stages.tow.lines.tow.start.angle', equals: -10.5, within: 0.3 }
      - { value: '=stages.tow.lines.tow.end.angle', equals: 75.8, within: 0.3 }
