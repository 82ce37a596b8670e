# Elastic catenaries solved by an independent script, on the layout of Webster (1976).
seawright: 1
name: MOOR-2 and MOOR-6, a four-point moor and its components
model:
  environment: { water: { depth: 1000 ft } }
  lineTypes: { chain: { mass: 35 lb/ft, diameter: 0, EA: 3e7 lbf } }
  nodes:
    a1: [951.542 ft, -693.6 ft, -1000 ft]
    a2: [-951.542 ft, -693.6 ft, -1000 ft]
    a3: [961.542 ft, 693.6 ft, -1000 ft]
    a4: [-961.542 ft, 693.6 ft, -1000 ft]
    f1: [10 ft, -150 ft, 0]
    f2: [-10 ft, -150 ft, 0]
    f3: [20 ft, 150 ft, 0]
    f4: [-20 ft, 150 ft, 0]
  lines:
    1: &leg { nodes: [a1, f1], type: chain, length: 1557 ft, element: catenary }
    2: { <<: *leg, nodes: [a2, f2] }
    3: { <<: *leg, nodes: [a3, f3] }
    4: { <<: *leg, nodes: [a4, f4] }
  supports: { a1: pinned, a2: pinned, a3: pinned, a4: pinned }
  bodies: { ship: { origin: [0, 0, 0], nodes: [f1, f2, f3, f4], free: [ux, uy, rz] } }
  loadCases:
    skew: [{ body: ship, force: [30000 lbf, 20000 lbf, 0], moment: [0, 0, 1e6 lbf ft] }]
parameters: { lbf: 4.4482216, ft: 0.3048, lb: 0.45359237 }
stages:
  rest: { use: static, loads: {} }
  skew: { use: static }
  sweep: { use: watch-circle, loads: {}, force: 56000 lbf, headings: [0, 180] }
  parts:
    use: mooring-components
    line: { load: '=max(stages.sweep.lines["4"].end.tension)' }
    anchor: { load: '=max(stages.sweep.lines["4"].start.tension)', angle: '=max(stages.sweep.lines["4"].start.angle)' }
    buoy: { load: 12000 lbf }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.lines["1"].end.tension / parameters.lbf', equals: 59832, within: 0.1% }
      - { value: '=stages.rest.lines["1"].end.horizontal / parameters.lbf', equals: 24882, within: 0.1% }
      - { value: '=first(stages.sweep.watch.ux) / parameters.ft', equals: 85.351, within: 0.02 }
      - { value: '=last(stages.sweep.watch.ux) / parameters.ft', equals: -85.351, within: 0.02 }
      - { value: '=first(stages.sweep.watch.uy) / parameters.ft', equals: 0.746, within: 0.02 }
      - { value: '=degrees(first(stages.sweep.bodies.ship.rz))', equals: -0.2910, within: 0.005 }
      - { value: '=first(stages.sweep.lines["1"].end.tension) / parameters.lbf', equals: 51425, within: 0.1% }
      - { value: '=first(stages.sweep.lines["4"].end.tension) / parameters.lbf', equals: 85084, within: 0.1% }
      - { value: '=first(stages.sweep.lines["1"].grounded) / parameters.ft', equals: 165.0, within: 0.1% }
      - { value: '=stages.skew.bodies.ship.ux / parameters.ft', equals: 48.540, within: 0.02 }
      - { value: '=stages.skew.bodies.ship.uy / parameters.ft', equals: 70.684, within: 0.02 }
      - { value: '=degrees(stages.skew.bodies.ship.rz)', equals: -1.7007, within: 0.005 }
      - { value: '=stages.skew.lines["2"].end.tension / parameters.lbf', equals: 84603, within: 0.1% }
      - { value: '=stages.parts.anchor.load / parameters.lbf', equals: 50163, within: 0.1% }
      - { value: '=stages.parts.line.diameter / 0.0254', equals: 1.875, within: 1e-9 }
      - { value: =stages.parts.line.utilisation, equals: 0.897, within: 0.001 }
      - { value: '=stages.parts.anchors.stockless.mass / parameters.lb', equals: 9000, within: 1e-6 }
      - { value: '=stages.parts.anchors.lwt.holding / parameters.lbf', equals: 58426, within: 1 }
      - { value: '=stages.parts.anchor.mass / parameters.lb', equals: 3000, within: 1e-6 }
      - { value: '=stages.parts.buoy.buoyancy / parameters.lbf', equals: 20879, within: 0.01 }
