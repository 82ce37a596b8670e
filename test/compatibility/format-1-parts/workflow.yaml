seawright: 1
parameters: { t: 0.03 }
model:
  environment: { water: { depth: 20 } }
  materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
  sections:
    tube: { type: tube, D: 1, t: =parameters.t, material: steel }
    shell: { type: tube, D: 1, t: 5 mm, material: steel }
    pipe: { type: tube, D: 5 in, t: 0.362 in, material: steel }
  soils:
    clay: { layers: [{ type: clay, top: 0, bottom: 30, su: [5 kPa, 42 kPa], unitWeight: 5 kN/m^3, eps50: 0.02 }] }
  wells:
    A1:
      survey: [{ depth: 0, inclination: 60, azimuth: 0 }, { depth: 60, inclination: 60, azimuth: 0 }]
      mudDensity: 1250
      hole: [{ bottom: 60, diameter: 8.5 in, friction: 0.3 }]
  drillStrings: { main: { well: A1, components: [{ section: pipe, length: 60 }] } }
include: { ship: ship.yaml }
stages:
  post:
    use: preprocess
    model:
      nodes: { foot: [0, 0, -20], top: [0, 0, 5] }
      members: { post: { nodes: [foot, top], section: tube, segments: 2 } }
      supports: { foot: fixed }
      loadCases: { push: [{ node: top, force: [10 kN, 0, 0] }] }
  push: { use: static, from: post, loads: push }
  reduced: { use: reduce, from: post, interface: [top], modes: 2 }
  steady:
    {
      use: hybrid,
      from: post,
      points: 16,
      damping: { ratio: 0.05 },
      environment: { waves: { type: airy, height: 1, period: 8, stretching: none } },
    }
  site:
    use: long-term
    from: post
    damping: { ratio: 0.02 }
    frequencies: { from: 0.06, to: 0.4, step: 0.02 }
    scatter: [{ Hs: 2, Tp: 7, heading: 0, probability: 1 }]
  piled:
    use: preprocess
    model:
      nodes: { head: [0, 0, -20], toe: [0, 0, -28] }
      members: { pile: { nodes: [head, toe], section: tube, segments: 2, foundation: { soil: clay } } }
  heads: { use: pile-heads, from: piled }
  chain: { use: buried-line, soil: clay, depth: 15, diameter: 0.1, tension: 4000 kN, angle: 10 }
  pull:
    use: soil-block
    x: [0, 1]
    y: [-0.1, 0.1]
    z: [-0.1, 0.1]
    soil: rigid
    steps: 1
    line:
      {
        path: [[0, 0, 0], [1, 0, 0]],
        maxLength: 0.25,
        EA: 21 MN,
        diameter: 11 mm,
        bond: { stiffness: 2e8, cohesion: 5e5 },
        tension: 8 kN,
      }
  slab:
    use: pile-group
    piles:
      - { x: -30, y: -20, compression: 160 MN, tension: 80 MN }
      - { x: 30, y: -20, compression: 160 MN, tension: 80 MN }
      - { x: 0, y: 20, compression: 140 MN, tension: 70 MN }
    weight: 100 MN
    moment: 1e9
    headings: [0, 90]
  trip: { use: torque-drag, string: main, operation: pull-out, maxLength: 10 }
  bore: { use: bore-buckling, string: main, maxLength: 3 }
  whirl:
    {
      use: rotary-sweep,
      string: main,
      length: 10,
      maxLength: 2,
      modes: 2,
      speeds: { from: 30 rpm, to: 240 rpm, count: 3 },
    }
  spar:
    use: preprocess
    model:
      nodes: { keel: [0, 0, -10], deck: [0, 0, 3] }
      members: { column: { nodes: [keel, deck], section: shell, segments: 1 } }
      bodies: { spar: { origin: [0, 0, 0], members: [column], mass: 6400, centreOfMass: [0, 0, -7], inertia: 1e5 } }
      hulls: { spar: {} }
  afloat: { use: hydrostatics, from: spar }
  motions: { use: rao, from: spar, periods: [9] }
  wedge: { use: panels, file: wedge.gdf }
  tow:
    use: morison-fit
    diameter: 0.2
    record: record.csv
  leg:
    use: preprocess
    model:
      nodes: { anchor: [-80, 0, -20], fairlead: [0, 0, -2] }
      supports: { anchor: pinned, fairlead: pinned }
      lineTypes: { chain: { mass: 60, diameter: 0.1, EA: 2e8 } }
      lines: { leg: { nodes: [anchor, fairlead], type: chain, length: 85, element: catenary } }
  stiffness: { use: mooring, from: leg, nodes: [fairlead] }
  deck: { use: export-moordyn, from: leg, coupled: [fairlead] }
  rates: { use: sensitivities, values: { sway: &sway =stages.push.nodes.top.ux }, parameters: [t] }
  settled: { use: convergence, values: { sway: *sway } }
  chance:
    use: reliability
    variables: { R: { distribution: normal, mean: 5, std: 1 } }
    limitState: =variables.R - 2
  least: { use: optimise, variables: { x: { lower: 0, upper: 5 } }, minimise: =(variables.x - 2)^2 }
  other: { use: exec, command: [node, reply.mjs], results: { answer: number } }
  verify: { use: expect, that: [{ value: *sway, atLeast: 0 }] }
outputs:
  reduction: =stages.reduced.frequencies[0]
  hybrid: =max(stages.steady.nodes.top.ux)
  seaStates: =max(stages.site.reactions.foot.my)
  pileHeads: =stages.heads.piles.pile.stiffness[0][0]
  buriedLine: =stages.chain.length
  soilBlock: =max(stages.pull.line.anchor.tension)
  pileGroup: =min(stages.slab.factor)
  torqueDrag: =stages.trip.hookLoad
  boreBuckling: =stages.bore.load
  rotarySweep: =stages.whirl.criticalSpeeds[0]
  hydrostatics: =stages.afloat.floating.GMT
  raos: =max(abs(stages.motions.bodies.spar.uz))
  panels: =stages.wedge.wet.volume
  morisonFit: =stages.tow.Cd
  mooring: =stages.stiffness.stiffness[0][0]
  mooringDesign: =stages.ship_moor.legs[0].length
  sensitivities: =stages.rates.derivatives.sway.t
  convergence: =stages.settled.values.sway.limit
  reliability: =stages.chance.beta
  optimum: =stages.least.optimum.x
  reply: =stages.other.answer
