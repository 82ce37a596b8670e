# How much of a mooring line's tension reaches its anchor in soft clay? The site is that of Braun (2018).
seawright: 1
name: Anchor line buried in soft clay
parameters:
  offset: 0 m
  brick: 1.5 m
model:
  environment: { water: { depth: 400 } }
  lineTypes: { chain: { mass: 200, diameter: 0.18, EA: 850 MN } }
  nodes: { mudline: [0, 0, -400], fairlead: [=900 + parameters.offset, 0, -10] }
  supports: { mudline: pinned, fairlead: pinned }
  lines: { leg: { nodes: [mudline, fairlead], type: chain, length: 982 } }
  soils:
    site:
      layers: [{ type: clay, top: 0, bottom: 30, su: [0, 42 kPa], unitWeight: 5 kN/m^3, eps50: 0.02 }]
stages:
  mooring: { use: static }
  # The quick answer, with the soil at its full strength.
  chain:
    use: buried-line
    matrix: { depth: [15, 20, 25] }
    soil: site
    depth: =case.depth
    tension: =stages.mooring.lines.leg.start.tension
    angle: =abs(stages.mooring.lines.leg.start.angle)
    diameter: 100 mm
    weight: 1.7 kN/m
  # Half of the soil, with the line in the plane of symmetry. The bricks are coarse: try --set brick=0.5.
  block:
    use: soil-block
    x: { from: -5, to: 32, size: =parameters.brick }
    y: { from: 0, to: 4, size: =parameters.brick / 2, fine: [0, =parameters.brick / 2] }
    z: { from: -20, to: 0, size: =parameters.brick }
    soil:
      type: tresca
      su: { gradient: 1.4 kPa/m, least: 1 kPa }
      E: { gradient: 420 kPa/m, least: 300 kPa }
      nu: 0.495
    initial: { unitWeight: 15.1 kN/m^3, water: { pressure: 21350 kPa } }
    line:
      path: { anchor: [0, 0, -15], rise: [0.7939, -0.0117, 0.0003, -2e-6] }
      halved: true
      EA: 1.1e6 kN
      diameter: 0.24
      bond: { stiffness: 2430 kPa/m, cohesion: { gradient: 1.4 kPa/m, least: 1 kPa } }
      tension: =stages.mooring.lines.leg.start.tension
    geometry: nonlinear
    steps: 3
outputs:
  mudlineTension: =stages.mooring.lines.leg.start.tension
  anchorLoadByChain: =stages.chain.cases[0].anchor.tension
  anchorLoadByBlock: =last(stages.block.line.anchor.tension)
