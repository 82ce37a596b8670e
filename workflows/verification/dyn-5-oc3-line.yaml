# The elastic catenary of one OC3-Hywind line, and the sinkage w/(K d) of a slack chain.
seawright: 1
name: DYN-5, an OC3 mooring line at rest
model:
  environment: { water: { depth: 320 }, seabed: { stiffness: 1e6 } }
  nodes: { anchor: [853.87, 0, -320], fairlead: [5.2, 0, -70], a: [0, 50, -320], b: [99, 50, -320] }
  supports: { anchor: pinned, fairlead: pinned, a: pinned, b: pinned }
  lineTypes:
    chain: { mass: 77.7066, diameter: 0.09, EA: 384.243e6 }
    heavy: { mass: 126, diameter: 0.144, EA: 1e9 }
  lines:
    exact: { nodes: [anchor, fairlead], type: chain, length: 902.2, element: catenary }
    coarse: { nodes: [fairlead, anchor], type: chain, length: 902.2, segments: 20 }
    slack: { nodes: [a, b], type: heavy, length: 100, segments: 10 }
stages:
  rest: { use: static }
  nearer: { use: static, from: rest, motions: [{ nodes: [fairlead], ux: 10 }] }
  fresh: { use: static, environment: { water: { density: 1000 } } }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.lines.exact.end.tension', equals: 911.09 kN, within: 0.01% }
      - { value: '=stages.rest.lines.exact.end.horizontal', equals: 736.94 kN, within: 0.01% }
      - { value: '=stages.rest.lines.exact.grounded', equals: 134.79, within: 0.01 }
      - { value: '=stages.rest.lines.coarse.start.tension', equals: 911.09 kN, within: 0.5% }
      - { value: '=stages.rest.lines.coarse.grounded', equals: 134.79, within: 22.6 }
      - { value: '=stages.nearer.lines.exact.end.horizontal', equals: 523.65 kN, within: 0.01% }
      - { value: '=-stages.nearer.lines.exact.end.fz', equals: 461.36 kN, within: 0.01% }
      - { value: '=-320 - at(stages.fresh.lines.slack.along.z, 50)', equals: 0.007483, within: 0.5% }
