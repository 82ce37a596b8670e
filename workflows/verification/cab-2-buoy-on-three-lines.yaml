# Three elastic catenaries (Raman-Nair and Baddour, 2002). The lines are meant to stretch by 750%.
seawright: 1
name: CAB-2, a buoy on three lines
model:
  environment: { gravity: 9.81, water: { depth: 200 } }
  nodes: { a: [12, 0, -100], b: [-6, 10.392305, -100], c: [-6, -10.392305, -100], buoy: [0, 0, -95] }
  supports: { a: pinned, b: pinned, c: pinned }
  masses: { buoy: { mass: 2094.3951, volume: 4.1887902 } }
  lineTypes: { rope: { mass: 50, diameter: 0.035, EA: 962.113 } }
  lines:
    a: { nodes: [a, buoy], type: rope, length: 13 }
    b: { nodes: [b, buoy], type: rope, length: 13 }
    c: { nodes: [c, buoy], type: rope, length: 13 }
stages:
  rest: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.nodes.buoy.z + 100', equals: 67.54, within: 0.02% }
      - { value: '=stages.rest.lines.b.end.horizontal', equals: 685.152, within: 0.02% }
      - { value: '=stages.rest.lines.b.end.tension', equals: 7223.67, within: 0.02% }
      - { value: '=stages.rest.lines.c.start.tension', equals: 1163.5, within: 0.02% }
