# The OC3-Hywind mooring, against exact catenaries. The published yaw stiffness is 1.156e7 N m.
seawright: 1
name: MOOR-5, stiffness and offsets of the OC3 spar
model:
  environment: { water: { depth: 320 } }
  nodes:
    anchor1: [853.87000, 0.00000, -320]
    fairlead1: [5.20000, 0.00000, -70]
    anchor2: [-426.93500, 739.47311, -320]
    fairlead2: [-2.60000, 4.50333, -70]
    anchor3: [-426.93500, -739.47311, -320]
    fairlead3: [-2.60000, -4.50333, -70]
  supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
  bodies: { spar: { origin: [0, 0, 0], nodes: [fairlead1, fairlead2, fairlead3], free: [ux, uy, rz] } }
  lineTypes: { chain: { mass: 77.7066, diameter: 0.09, EA: 384.243 MN } }
  lines:
    1: { nodes: [anchor1, fairlead1], type: chain, length: 902.2, element: catenary }
    2: { nodes: [anchor2, fairlead2], type: chain, length: 902.2, element: catenary }
    3: { nodes: [anchor3, fairlead3], type: chain, length: 902.2, element: catenary }
  loadCases: { thrust: [{ body: spar, force: [800 kN, 0, 0] }] }
stages:
  rest: { use: mooring, body: spar, offsets: { ux: [-14.643, 21.505] } }
  pushed: { use: static, matrix: { sign: [1, -1] }, loads: { thrust: =case.sign } }
  lumped: { use: preprocess, model: { lines: { '*': { element: straight } } } }
  lumpedPushed: { use: static, from: lumped }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.stiffness[0][0]', equals: 41181, within: 0.02% }
      - { value: '=stages.rest.stiffness[1][1]', equals: 41181, within: 0.02% }
      - { value: '=stages.rest.stiffness[2][2]', equals: 11942, within: 0.02% }
      - { value: '=stages.rest.stiffness[0][4]', equals: -2.8154e6, within: 0.02% }
      - { value: '=stages.rest.stiffness[1][3]', equals: 2.8154e6, within: 0.02% }
      - { value: '=stages.rest.stiffness[3][3]', equals: 3.1079e8, within: 0.02% }
      - { value: '=stages.rest.stiffness[4][4]', equals: 3.1079e8, within: 0.02% }
      - { value: '=stages.rest.stiffness[5][5]', equals: 1.1567e7, within: 0.02% }
      - { value: '=first(stages.rest.curve.fx)', equals: 800 kN, within: 0.02% }
      - { value: '=last(stages.rest.curve.lines["2"].end.tension)', equals: 1300.10 kN, within: 0.02% }
      - { value: '=stages.pushed.cases[0].bodies.spar.ux', equals: 21.505, within: 0.02% }
      - { value: '=stages.pushed.cases[0].lines["1"].end.tension', equals: 542.25 kN, within: 0.02% }
      - { value: '=stages.pushed.cases[1].bodies.spar.ux', equals: -14.643, within: 0.02% }
      - { value: '=stages.lumpedPushed.bodies.spar.ux', equals: 21.505, within: 0.2% }
