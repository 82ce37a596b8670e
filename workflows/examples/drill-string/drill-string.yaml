# A string in a well that builds and turns: tripping, drilling, the weight that buckles it, and speeds to avoid.
seawright: 1
name: Drill string in a deviated well
parameters: { weightOnBit: 80 kN }
model:
  materials: { steel: { E: 207 GPa, density: 7850 } }
  sections:
    pipe: { type: tube, D: 5 in, t: 0.362 in, material: steel }
    collar: { type: tube, D: 6.5 in, t: 1.84 in, material: steel }
  wells:
    A1:
      survey: survey.csv
      mudDensity: 1250
      hole:
        - { bottom: 1000, diameter: 8.835 in, friction: 0.2 }
        - { bottom: 2200, diameter: 8.5 in, friction: 0.3 }
  drillStrings:
    main:
      well: A1
      components:
        - { section: collar, length: 17 }
        - { section: collar, length: 2, contactDiameter: 8.375 in } # a stabiliser
        - { section: collar, length: 101 }
        - { section: pipe, length: 2080, mass: 32 kg/m, contactDiameter: 6.625 in }
stages:
  trips:
    use: torque-drag
    string: main
    matrix: { operation: [pull-out, run-in, rotate] }
    operation: =case.operation
  drilling:
    use: torque-drag
    string: main
    matrix: { method: [soft, stiff] }
    method: =case.method
    operation: rotate
    weightOnBit: =parameters.weightOnBit
    bitTorque: 4 kNm
    maxLength: 6
  buckling: { use: bore-buckling, string: main }
  sweep:
    use: rotary-sweep
    string: main
    weightOnBit: =parameters.weightOnBit
    length: 120
    speeds: { from: 30 rpm, to: 240 rpm, count: 43 }
    modes: 6
    damping: { ratio: 0.05 }
    excitation: { above: 9, unbalance: 0.5 }
outputs:
  pullOut: =stages.trips.cases[0].hookLoad
  runIn: =stages.trips.cases[1].hookLoad
  drillingTorque: =stages.drilling.cases[1].surfaceTorque
  bucklesAt: =stages.buckling.load
  whirl: =max(stages.sweep.lateral)
