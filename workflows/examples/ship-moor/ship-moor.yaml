# The destroyer's particulars are those of Webster (1976). The run folder gets the moor as stages/design/moor.yaml.
seawright: 1
name: A four-point moor for a destroyer
parameters: { depth: 300 ft, wind: 40 knot, current: 1.5 knot }
model:
  environment:
    water: { depth: =parameters.depth }
    wind: { speed: =parameters.wind }
    current: { speed: =parameters.current }
  nodes:
    portBow: [150 ft, 10 ft, 0]
    starboardBow: [150 ft, -10 ft, 0]
    portQuarter: [-150 ft, 20 ft, 0]
    starboardQuarter: [-150 ft, -20 ft, 0]
  bodies:
    ship: { origin: [0, 0, 0], nodes: [portBow, starboardBow, portQuarter, starboardQuarter], free: [ux, uy, rz] }
  hulls:
    ship:
      ship:
        length: 377 ft
        wind: { type: formula, endArea: 1400 ft^2, sideArea: 10100 ft^2 }
        current:
          type: formula
          waterlineLength: 369 ft
          draft: 10.62 ft
          volume: 76300 ft^3
          propellerArea: 161 ft^2
          lever: 0.056
stages:
  design:
    use: mooring-design
    legs:
      - { fairlead: portBow, heading: 60 }
      - { fairlead: starboardBow, heading: -60 }
      - { fairlead: portQuarter, heading: 120 }
      - { fairlead: starboardQuarter, heading: -120 }
    headings: { from: 0, to: 330, step: 30 }
    pretension: 10 kip
    offset: 120 ft
    anchor: { family: stato, safety: 1.5 }
    broken: { safety: 2 }
outputs:
  chain: =stages.design.line.name
  anchor: =stages.design.anchor.name
  length: =stages.design.legs[0].length
  offset: =stages.design.offset
