# A coated flowline is laid over a ridge, started up, and then meets two spells of a short-crested storm.
seawright: 1
name: Flowline on an uneven bed
parameters: { pressure: 120 bar, heat: 15 K, Hs: 9 m }
model:
  environment:
    water: { depth: 41 } # at least as deep as the route
    seabed:
      stiffness: 1 MPa/m
      grid:
        x: [-10, 90, 120, 150, 310]
        y: [-50, 50]
        depths: [[40.5, 40.5, 39.9, 40.5, 40.5], [40.5, 40.5, 39.9, 40.5, 40.5]]
  materials: { X65: { E: 207 GPa, density: 7850, alpha: 1.17e-5, fy: 450 MPa, fu: 535 MPa } }
  sections:
    flowline:
      type: tube
      D: 16 in
      t: 17.5 mm
      material: X65
      coating: { thickness: 40 mm, density: 2400 }
      contents: { density: 200 }
      Cd: 0.9
      Ca: 2.29
  # Straight, as it is free of stress. Its weight drapes it over the ridge.
  nodes: { start: [0, 0, -40.2568], end: [300, 0, -40.2568] }
  members: { pipe: { nodes: [start, end], section: flowline, segments: 50 } }
  supports: { start: fixed, end: fixed }
  pipelines:
    flowline: { members: [pipe], CL: 0.9, relaxes: true, soil: { type: sand, lateral: 0.7, axial: 0.6, coupled: true } }
  loadCases:
    lay: [{ pipeline: flowline, tension: 600 kN }]
    working: [{ pipeline: flowline, pressure: =parameters.pressure, temperature: =parameters.heat }]
  combinations:
    laid: { gravity: 1, buoyancy: 1, lay: 1 }
    running: { gravity: 1, buoyancy: 1, lay: 1, working: 1 }
stages:
  laid: { use: static, loads: laid }
  running: { use: static, from: laid, loads: running }
  modes: { use: modal, from: running, modes: 3 }
  first:
    use: dynamic
    from: running
    environment: &storm
      waves:
        { type: jonswap, Hs: =parameters.Hs, Tp: 12, heading: 80, spreading: { exponent: 4, directions: 5 }, ramp: 8 }
      current: { speed: 0.5, heading: 90, ramp: 8 }
    loads: { running: 1, flow: 1 }
    duration: 24
    damping: &damping { ratio: 0.02, frequencies: [1, 5] }
    record: { every: 0.2 }
  # The soil relaxes, and the pipe comes to rest in the shape that the storm left.
  calm: { use: static, from: first, environment: *storm, loads: running }
  second:
    use: dynamic
    from: calm
    environment: *storm
    loads: { running: 1, flow: 1 }
    duration: 24
    damping: *damping
    record: { every: 0.2 }
outputs:
  spanAsLaid: =stages.laid.pipelines.flowline.longestSpan
  spanFrequency: =stages.modes.frequencies[0]
  stress: =stages.second.pipelines.flowline.peak.vonMises.value
  stressAt: =stages.second.pipelines.flowline.peak.vonMises.position
  furthestAside: =stages.second.pipelines.flowline.peak.lateral.value
