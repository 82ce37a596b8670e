# An inextensible catenary that is tangent to the bed at its anchor, in feet and pounds.
seawright: 1
name: MOOR-1, a slack leg of the DD-692 moor
model:
  environment: { gravity: 1, water: { depth: 1000 } }
  nodes: { anchor: [0, 0, -1000], top: [1087.2, 0, 0] }
  supports: { anchor: pinned, top: pinned }
  lineTypes: { chain: { mass: 35, diameter: 0, EA: 1e13 } }
  lines: { leg: { nodes: [anchor, top], type: chain, length: 1558.387, element: catenary } }
stages:
  rest: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.lines.leg.end.horizontal', equals: 25000, within: 0.001% }
      - { value: '=stages.rest.lines.leg.end.tension', equals: 60000, within: 0.001% }
      - { value: '=-stages.rest.lines.leg.end.fz', equals: 54543.6, within: 0.001% }
