# Eight chain-polyester-chain legs hold a platform in 400 m of water. Each is wound in to its pretension. The platform
# then takes a steady storm load, intact and with its most loaded leg broken.
seawright: 1
name: A spread mooring
parameters: { pretension: 1500 kN, storm: 5000 kN }
model:
  - environment: { water: { depth: 400 }, current: { speed: 0.8, heading: 30 } }
    lineTypes:
      chain: { mass: 288, diameter: 0.216, EA: 1230 MN, Cd: 1.33, MBL: 13570 kN }
      polyester: { mass: 26, diameter: 0.16, EA: 190 MN, Cd: 1.6, MBL: 11770 kN }
    nodes:
      anchor1: [878, 742, -400]
      anchor2: [742, 878, -400]
      anchor3: [-742, 878, -400]
      anchor4: [-878, 742, -400]
      anchor5: [-878, -742, -400]
      anchor6: [-742, -878, -400]
      anchor7: [742, -878, -400]
      anchor8: [878, -742, -400]
      corner1: [35, 35, -15]
      corner2: [-35, 35, -15]
      corner3: [-35, -35, -15]
      corner4: [35, -35, -15]
    supports:
      anchor1: pinned
      anchor2: pinned
      anchor3: pinned
      anchor4: pinned
      anchor5: pinned
      anchor6: pinned
      anchor7: pinned
      anchor8: pinned
    bodies:
      platform: { origin: [0, 0, 0], nodes: [corner1, corner2, corner3, corner4], free: [ux, uy, rz] }
    lines:
      leg1: { nodes: [anchor1, corner1] }
      leg2: { nodes: [anchor2, corner1] }
      leg3: { nodes: [anchor3, corner2] }
      leg4: { nodes: [anchor4, corner2] }
      leg5: { nodes: [anchor5, corner3] }
      leg6: { nodes: [anchor6, corner3] }
      leg7: { nodes: [anchor7, corner4] }
      leg8: { nodes: [anchor8, corner4] }
    loadCases:
      storm: [{ body: platform, force: [=parameters.storm * cos(pi / 6), =parameters.storm * sin(pi / 6), 0] }]
  - lines:
      '*':
        tension: { value: =parameters.pretension }
        sections:
          - { type: chain, length: 600, segments: 40 }
          - { type: polyester, length: 500, segments: 10 }
          - { type: chain, segments: 6 } # Its length follows from the tension.
stages:
  intact: { use: preprocess }
  calm: { use: static, from: intact, loads: { gravity: 1, buoyancy: 1 } }
  restoring: { use: mooring, from: calm, body: platform, offsets: { ux: { to: 40, steps: 10 }, heading: 30 } }
  storm: { use: static, from: intact }
  damaged: { use: preprocess, broken: leg5 }
  stormDamaged: { use: static, from: damaged }
  deck: { use: export-moordyn, from: calm }
  limits:
    use: expect
    that:
      - { value: =stages.calm.lines.leg1.end.tension, equals: =parameters.pretension, within: 0.1% }
      - { value: =stages.storm.lines.leg5.end.tension, atMost: =11770e3 / 2 }
      - { value: =stages.stormDamaged.lines.leg6.end.tension, atMost: =11770e3 / 1.43 }
outputs:
  legLength: =stages.calm.lines.leg1.length
  surgeStiffness: =stages.restoring.stiffness[0][0]
  offset: =hypot(stages.storm.bodies.platform.ux, stages.storm.bodies.platform.uy)
  damagedOffset: =hypot(stages.stormDamaged.bodies.platform.ux, stages.stormDamaged.bodies.platform.uy)
  upliftWhenDamaged: =stages.stormDamaged.lines.leg6.uplift
