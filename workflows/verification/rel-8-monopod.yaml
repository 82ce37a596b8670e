# Karadeniz, Stochastic Analysis of Offshore Steel Structures, chapter 7: a monopod of three cylinders, of least mass
# with every reliability index at least 3. Lists run over the segments, from the seabed up.
seawright: 1
name: REL-8, reliability-based optimum of a monopod
parameters:
  t1: 0.015
  t2: 0.015
  t3: 0.015
  R1: 6.0
  R4: 4.5
  fy: 450e6
  E: 210e9
  deck: 2e6
  steepness: 0.06
  cm: 1.6
  H: 22.73
  foot: [0, 50, 100]
  head: [50, 100, 120]
  L: =parameters.head - parameters.foot
  t: =[parameters.t1, parameters.t2, parameters.t3]
  R: =parameters.R1 + (parameters.R4 - parameters.R1) * (parameters.foot + parameters.head) / 240
  A: =2 * pi * parameters.R * parameters.t
  I: =pi * parameters.R^3 * parameters.t
  masses: =7800 * parameters.A * parameters.L
  N: =9.81 * (parameters.deck + [sum(parameters.masses), parameters.masses[1] + parameters.masses[2], parameters.masses[2]])
  # The wave's inertia force on each segment, and its moment about the seabed, in closed form.
  k: =2 * pi * parameters.steepness / parameters.H
  a: =parameters.k * parameters.foot
  b: =parameters.k * [50, 100, 100]
  load: =1024 * 9.81 * parameters.cm * pi * parameters.R^2 * parameters.H / 2 / cosh(100 * parameters.k)
  force: =parameters.load * (sinh(parameters.b) - sinh(parameters.a))
  moment: >-
    =parameters.load / parameters.k * (parameters.b * sinh(parameters.b) - cosh(parameters.b)
    - parameters.a * sinh(parameters.a) + cosh(parameters.a))
  M: =[sum(parameters.moment), parameters.moment[1] - 50 * parameters.force[1], 0]
  axial: =parameters.N / parameters.A
  bending: =parameters.M * parameters.R / parameters.I
  stress: =parameters.axial + parameters.bending
  # Shell buckling.
  Z: =parameters.L^2 * sqrt(0.91) / (parameters.R * parameters.t)
  plate: =0.5 * pi^2 * parameters.E * (parameters.t / parameters.L)^2 / (12 * 0.91)
  elasticAxial: =parameters.plate * sqrt(1 + (0.351 * parameters.Z)^2 / (1 + parameters.R / (150 * parameters.t)))
  elasticBending: =parameters.plate * sqrt(1 + (0.351 * parameters.Z)^2 / (1 + parameters.R / (300 * parameters.t)))
  slenderness2: >-
    =parameters.fy / parameters.stress
    * (parameters.axial / parameters.elasticAxial + parameters.bending / parameters.elasticBending)
  critical: =parameters.fy / sqrt(1 + parameters.slenderness2^2)
  classical: =parameters.E * parameters.t3 / (parameters.R[2] * sqrt(3 * 0.91))
  # Rayleigh's frequency, in rad/s.
  flexibility: =sum(((120 - parameters.foot)^3 - (120 - parameters.head)^3) / (3 * parameters.E * parameters.I))
  y: =[0, 50, 100, 120] / 120
  shape: =120 * (2.25 * parameters.y^5 / 5 - 1.5 * parameters.y^6 / 6 + 0.25 * parameters.y^7 / 7)
  moving: >-
    =7800 * parameters.A * [parameters.shape[1], parameters.shape[2] - parameters.shape[1],
    parameters.shape[3] - parameters.shape[2]]
  frequency: =1 / sqrt(parameters.flexibility * (parameters.deck + sum(parameters.moving)))
  margins:
    - =parameters.critical[0] - parameters.stress[0]
    - =parameters.critical[1] - parameters.stress[1]
    - =parameters.classical - parameters.stress[2]
    - =parameters.frequency - 3
    - =parameters.fy - parameters.stress[0]
    - =parameters.fy - parameters.stress[1]
    - =parameters.fy - parameters.stress[2]
stages:
  start:
    use: reliability
    matrix: { margin: [0, 1, 2, 3, 4, 5, 6] }
    variables: &random
      fy: { distribution: lognormal, mean: 450e6, cov: 0.06 }
      E: { distribution: lognormal, mean: 210e9, cov: 0.05 }
      deck: { distribution: lognormal, mean: 2e6, cov: 0.1 }
      steepness: { distribution: lognormal, mean: 0.06, cov: 0.125 }
      cm: { distribution: lognormal, mean: 1.6, cov: 0.1 }
      H: { distribution: exponential, lower: 21.6, scale: 1.13 }
    limitState: =parameters.margins[case.margin]
  least:
    use: optimise
    matrix: { approach: [performance-measure, index] }
    approach: =case.approach
    variables:
      t1: { lower: 0.01, upper: 0.1 }
      t2: { lower: 0.01, upper: 0.1 }
      t3: { lower: 0.01, upper: 0.1 }
      R1: { lower: 5, upper: 10.5 }
      R4: { lower: 2.5, upper: 5.25 }
    random: *random
    minimise: =sum(parameters.masses)
    constraints:
      - { limitState: '=parameters.margins[0]', beta: 3 }
      - { limitState: '=parameters.margins[1]', beta: 3 }
      - { limitState: '=parameters.margins[2]', beta: 3 }
      - { limitState: '=parameters.margins[3]', beta: 3 }
      - { limitState: '=parameters.margins[4]', beta: 3 }
      - { limitState: '=parameters.margins[5]', beta: 3 }
      - { limitState: '=parameters.margins[6]', beta: 3 }
  verify:
    use: expect
    that:
      - { value: =sum(parameters.masses), equals: 463134, within: 0.1% }
      - { value: '=parameters.M[0]', equals: 841.58e6, within: 0.1% }
      - { value: '=parameters.critical[1]', equals: 61.259e6, within: 0.1% }
      - { value: =parameters.frequency, equals: 1.1777, within: 0.1% }
      - {
          value: '=max(abs(stages.start.cases.beta - [-20.57, -12.60, 19.83, -18.28, -2.18, 4.81, 19.76]))',
          atMost: 0.03,
        }
      - { value: '=max(abs(stages.least.cases.objective / 1.9274e6 - 1))', atMost: 0.3% }
      - { value: '=max(abs(stages.least.cases.optimum.t1 / 0.05984 - 1))', atMost: 2% }
      - { value: '=max(abs(stages.least.cases.optimum.t2 / 0.03789 - 1))', atMost: 2% }
      - { value: '=max(abs(stages.least.cases.optimum.t3 / 0.01070 - 1))', atMost: 6% }
      - { value: '=max(abs(stages.least.cases.optimum.R1 / 9.692 - 1))', atMost: 2% }
      - { value: '=max(abs(stages.least.cases.optimum.R4 / 4.649 - 1))', atMost: 2% }
      - { value: '=stages.least.cases[0].constraints[0].value', equals: 3, within: 0.01 }
      - { value: '=stages.least.cases[0].constraints[1].value', equals: 3, within: 0.01 }
      - { value: '=stages.least.cases[0].constraints[3].value', equals: 3, within: 0.01 }
      - { value: '=stages.least.cases[0].converged and stages.least.cases[1].converged' }
