seawright: 1
model:
  environment: { wind: { speed: 15 } }
  nodes: { bow: [40, 0, 0], stern: [-40, 0, 0] }
  bodies: { ship: { origin: [0, 0, 0], nodes: [bow, stern], free: [ux, uy, rz] } }
  hulls: { ship: { ship: { length: 100, wind: { type: formula, endArea: 130, sideArea: 900 } } } }
stages:
  moor:
    use: mooring-design
    legs:
      [
        { fairlead: bow, heading: 60 },
        { fairlead: bow, heading: -60 },
        { fairlead: stern, heading: 120 },
        { fairlead: stern, heading: -120 },
      ]
    headings: [0, 90]
    pretension: 10 kip
    anchor: { family: stato }
