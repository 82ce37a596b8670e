# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: Reliability of the fatigue life of a monopile

# Each of these is the value of the ordinary design check. The study below makes the last five random.
parameters:
  wall: 110 mm
  deckMass: 300 t
  Ca: 1
  damping: 0.02
  stressFactor: 1.1
  logA: 11.764 # curve D with cathodic protection, two standard deviations below the mean

model:
  environment: { water: { depth: 25 } }
  materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
  sections:
    pile: { type: tube, D: 5.5, t: =parameters.wall, material: steel, flooded: true, Cd: 0.7, Ca: =parameters.Ca }
  nodes: { mudline: [0, 0, -25], deck: [0, 0, 45] }
  members: { pile: { nodes: [mudline, deck], section: pile, segments: 10 } }
  supports: { mudline: fixed }
  masses: { deck: { mass: =parameters.deckMass } }

stages:
  site:
    use: long-term
    scatter:
      - { Hs: 1, Tp: 5, percent: 45 }
      - { Hs: 2, Tp: 6.5, percent: 32 }
      - { Hs: 3.5, Tp: 8, percent: 18 }
      - { Hs: 5.5, Tp: 10, percent: 5 }
    spectrum: { type: jonswap, gamma: 2 }
    damping: { ratio: =parameters.damping }

  weld:
    use: fatigue
    from: site
    designLife: 25 years
    designFactor: 3
    details:
      mudline:
        member: pile
        end: start
        scf: =parameters.stressFactor
        curve: { segments: [{ logA: =parameters.logA, m: 3 }], thicknessExponent: 0.2 }

  # A variable with the name of a parameter stands for it. The last two rerun only the sum of damage.
  cracking:
    use: reliability
    method: form
    variables:
      minerSum: { distribution: lognormal, mean: 1, cov: 0.3 }
      deckMass: { distribution: normal, mean: 300 t, cov: 0.05 }
      Ca: { distribution: lognormal, mean: 1, cov: 0.15 }
      damping: { distribution: lognormal, mean: 0.02, cov: 0.3 }
      stressFactor: { distribution: lognormal, mean: 1.1, cov: 0.15 }
      logA: { distribution: normal, mean: 12.164, std: 0.2 }
    limitState: =ln(variables.minerSum) - ln(stages.weld.damage)
    step: 0.01
    tolerance: 0.002

  target:
    use: expect
    that: [{ name: reliability index over 25 years, value: =stages.cracking.beta, atLeast: 2.3 }]

outputs:
  designLife: =stages.weld.years
  beta: =stages.cracking.beta
  probability: =stages.cracking.probability
  importance: =stages.cracking.importance
