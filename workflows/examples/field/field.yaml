# yaml-language-server: $schema=../../../schemas/workflow.schema.json
# A piled jacket, a moored buoy and the power cable between them are one model, and one set of equations.
seawright: 1
name: A jacket, a floater and the cable between them
# A real storm lasts hours: --set "storm=3 h".
parameters: { Hs: 5 m, Tp: 9.5 s, storm: 30 s }

model:
  - platform.yaml
  - { import: buoy.yaml, translate: [-180, 0, 0] }
  - environment:
      water: { depth: 50 }
      current: { speed: 0.5 }
    materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
    lineTypes: { cable: { mass: 40, diameter: 0.15, EA: 400 MN, BA: 1e6, MBL: 600 kN } }
    lines: { cable: { nodes: [hangOff, BC2], type: cable, length: 205, segments: 30 } }

stages:
  calm: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  current: { use: static, from: calm, loads: { gravity: 1, buoyancy: 1, flow: 1 } }
  modes: { use: modal, from: calm, modes: 6 }
  storm:
    use: dynamic
    from: current
    environment:
      { waves: { type: jonswap, Hs: =parameters.Hs, Tp: =parameters.Tp, seed: 7, ramp: =parameters.storm / 3 } }
    duration: =parameters.storm
    damping: { ratio: 0.02, frequencies: [0.01, 1] }
    record: { from: =parameters.storm / 3, every: 0.1 }
  sea:
    use: spectral
    from: current
    environment: { waves: { type: jonswap, Hs: 1.5, Tp: 7 } }
    damping: { ratio: 0.02 }

  steel: { use: check-members, from: storm, code: api-rp2a-wsd, oneThirdIncrease: true, exclude: [hull] }
  joints: { use: check-joints, from: storm, code: api-rp2a-wsd, oneThirdIncrease: true }
  piles: { use: check-piles, from: storm, code: api-rp2a-wsd, condition: storm }
  lines: { use: check-lines, from: storm, code: api-rp2sk }
  life:
    use: fatigue
    from: sea
    designLife: 20 years
    lines: { chain1: &chain { code: dnv-os-e301, kind: studless, diameter: 70 mm }, chain2: *chain, chain3: *chain }

outputs:
  buoySurge: =max(stages.storm.bodies.buoy.ux)
  deckSway: =max(stages.storm.nodes.A3.ux)
  cablePullOnTheJacket: =max(stages.storm.lines.cable.end.tension)
  shortestLife: =stages.life.years
