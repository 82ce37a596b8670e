# A small jacket on four piles through soft clay into sand: a design wave, its modes, a wave in time and a random sea.
seawright: 1
name: Jacket on piles
parameters: { H: 12 m, T: 11 s, scour: 1.5 m }
model:
  - generate: jacket
    bottom: -30
    bays: [15, 14, 13]
    topWidth: 12
    batter: 10.5
    legSection: leg
    braceSection: brace
    feet: free
    segments: 2
  - environment:
      water: { depth: 30 }
      waves: { type: airy, height: =parameters.H, period: =parameters.T, ramp: =parameters.T }
      current: { speed: 0.8, ramp: =parameters.T }
    materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
    sections:
      leg: { type: tube, D: 1.3, t: 35 mm, material: steel, flooded: true }
      brace: { type: tube, D: 0.6, t: 16 mm, material: steel }
      pile: { type: tube, D: 1.5, t: 45 mm, material: steel, flooded: true }
    soils:
      site:
        scour: { local: =parameters.scour }
        layers:
          - { type: clay, top: 0, bottom: 8, unitWeight: 7 kN/m^3, su: [15 kPa, 40 kPa], eps50: 0.01 }
          - { type: sand, top: 8, bottom: 45, unitWeight: 10 kN/m^3, frictionAngle: 35, packing: dense }
    nodes: { toeA: [10, 10, -66], toeB: [-10, 10, -66], toeC: [-10, -10, -66], toeD: [10, -10, -66] }
    members:
      pileA: { nodes: [A0, toeA], section: pile, segments: 18, foundation: { soil: site, cyclic: true } }
      pileB: { nodes: [B0, toeB], section: pile, segments: 18, foundation: { soil: site, cyclic: true } }
      pileC: { nodes: [C0, toeC], section: pile, segments: 18, foundation: { soil: site, cyclic: true } }
      pileD: { nodes: [D0, toeD], section: pile, segments: 18, foundation: { soil: site, cyclic: true } }
    masses: { A3: { mass: 200 t }, B3: { mass: 200 t }, C3: { mass: 200 t }, D3: { mass: 200 t } }
stages:
  calm: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  storm:
    use: static
    matrix: { heading: [0, 45] }
    environment: { waves: { heading: =case.heading }, current: { heading: =case.heading } }
    phases: 12
  modes: { use: modal, from: calm, modes: 4 }
  heads: { use: pile-heads, from: calm }
  wave:
    use: dynamic
    from: calm
    loads: { gravity: 1, buoyancy: 1, flow: 1 }
    duration: =2 * parameters.T
    damping: { ratio: 0.03, frequencies: [0.5, 3] }
    record: { from: =parameters.T, every: 0.1 }
  sea:
    use: spectral
    from: calm
    environment: { waves: { type: jonswap, Hs: 4, Tp: 8, height: null, period: null } }
    loads: { gravity: 1, buoyancy: 1, flow: 1 }
    damping: { ratio: 0.03 }
  capacity: { use: check-piles, from: [storm, wave], code: api-rp2a-wsd, condition: storm }
outputs:
  firstFrequency: =stages.modes.frequencies[0]
  staticSway: =max(stages.storm.cases[0].nodes.A3.ux)
  dynamicSway: =max(stages.wave.nodes.A3.ux)
  swayInTheSea: =std(stages.sea.nodes.A3.ux)
  pileUtilisation: =stages.capacity.utilisation
