# A cylindrical buoy on three chains rides out ten minutes of a storm, and then loses its weather line.
seawright: 1
name: Moored buoy in a storm
parameters:
  Hs: 6 m
  duration: 600 s
model:
  environment:
    water: { depth: 60 }
    seabed: { friction: 0.5 }
    waves: { type: jonswap, Hs: =parameters.Hs, Tp: 11, seed: 7, ramp: 30, repeat: 900 }
    current: { speed: 0.6, ramp: 30 }
  lineTypes:
    chain: { mass: 38, diameter: 0.079, EA: 165 MN, BA: 0.5 MN s, Cd: 1.35, CdAxial: 0.2, CaAxial: 0.5, MBL: 1540 kN }
  nodes:
    anchor1: [-280, 0, -60]
    anchor2: [140, 242.5, -60]
    anchor3: [140, -242.5, -60]
    fairlead1: [-2, 0, -4.5]
    fairlead2: [1, 1.732, -4.5]
    fairlead3: [1, -1.732, -4.5]
  supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
  bodies:
    buoy:
      origin: [0, 0, 0]
      mass: 48 t
      centreOfMass: [0, 0, -3]
      inertia: [2.5e5, 2.5e5, 1e5]
      nodes: [fairlead1, fairlead2, fairlead3]
  cylinders:
    hull:
      {
        body: buoy,
        diameter: 4,
        height: 8,
        offset: [0, 0, -0.5],
        Cd: 0.9,
        CdEnd: 2,
        CdSkin: 0.05,
        Ca: 0.8,
        CaAxial: 0.35,
      }
  lines:
    1: { nodes: [anchor1, fairlead1], type: chain, length: 300, segments: 40 }
    2: { nodes: [anchor2, fairlead2], type: chain, length: 300, segments: 40 }
    3: { nodes: [anchor3, fairlead3], type: chain, length: 300, segments: 40 }
stages:
  storm:
    use: dynamic
    duration: =parameters.duration
    record: { from: 60 }
    probes: { centre: { x: 0 } }
  damaged:
    use: dynamic
    from: storm
    duration: 120
    breaks: [{ line: 1, time: 20 }]
  strength:
    use: expect
    that:
      - { name: Intact line, value: '=max(stages.storm.lines["1"].end.tension)', atMost: =1540e3 / 1.67 }
      - { name: After the break, value: '=max(stages.damaged.lines["2"].end.tension)', atMost: =1540e3 / 1.25 }
outputs:
  Hs: =4 * std(stages.storm.probes.centre.elevation)
  tension: =max(stages.storm.lines["1"].end.tension)
  offset: =max(stages.storm.bodies.buoy.ux)
  drift: =max(stages.damaged.bodies.buoy.ux)
