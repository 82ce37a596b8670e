# Karadeniz, Stochastic Analysis of Offshore Steel Structures, chapter 6: a tube under axial force and bending.
# The indices are printed there; the other values are from an independent script. Units are kN and m.
seawright: 1
name: REL-5, reliability of a tube
parameters: { R: 0.8, meanThickness: 0.02 }
stages:
  alone: &tube
    use: reliability
    method: sorm
    variables:
      N: { distribution: normal, mean: 2000, std: 400 }
      M: { distribution: normal, mean: 250, std: 62.5 }
      h: { distribution: normal, mean: =parameters.meanThickness, cov: 0.1 }
      fy: { distribution: normal, mean: 40000, std: 4000 }
    limitState: >-
      =cos(variables.N / (4 * parameters.R * variables.h * variables.fy))
      - variables.M / (4 * parameters.R^2 * variables.h * variables.fy)
  linked: &linked
    <<: *tube
    correlations: [{ first: N, second: M, rho: 0.4 }]
  sampled: { <<: *linked, method: importance-sampling, samples: 20000 }
  counted: { <<: *tube, method: monte-carlo, samples: 50000 }
  inverse: { <<: *tube, method: inverse-form, beta: 3.7, find: meanThickness }
  verify:
    use: expect
    that:
      - { value: =stages.alone.form.beta, equals: 2.55742, within: 1e-4 }
      - { value: =stages.alone.designPoint.N, equals: 2641.7, within: 0.2% }
      - { value: =stages.alone.designPoint.M, equals: 269.90, within: 0.2% }
      - { value: =stages.alone.designPoint.h, equals: 0.017220, within: 0.2% }
      - { value: =stages.alone.designPoint.fy, equals: 34439, within: 0.2% }
      - { value: =stages.alone.alpha.N, equals: 0.6273, within: 0.002 }
      - { value: =stages.alone.alpha.M, equals: 0.1245, within: 0.002 }
      - { value: =stages.alone.alpha.h, equals: -0.5436, within: 0.002 }
      - { value: '=stages.alone.curvatures[0]', equals: -0.0631, within: 1e-4 }
      - { value: '=stages.alone.curvatures[2]', equals: 0.0257, within: 1e-4 }
      - { value: =stages.alone.probability, equals: 5.584e-3, within: 0.5% }
      - { value: =stages.linked.form.beta, equals: 2.48135, within: 1e-4 }
      - { value: =stages.linked.designPoint.N, equals: 2648.7, within: 0.2% }
      - { value: =stages.linked.designPoint.M, equals: 306.25, within: 0.2% }
      - { value: =stages.linked.alpha.N, equals: 0.6535, within: 0.002 }
      - { value: =stages.linked.alpha.M, equals: 0.1105, within: 0.002 }
      - { value: =stages.linked.alpha.fy, equals: -0.5295, within: 0.002 }
      - { value: =stages.linked.probability, equals: 6.885e-3, within: 0.5% }
      - { value: =stages.sampled.probability, equals: 6.943e-3, within: =4 * stages.sampled.standardError }
      - { value: =stages.sampled.standardError, equals: 0.08e-3, within: 10% }
      - { value: =stages.counted.probability, equals: 5.635e-3, within: =4 * sqrt(5.635e-3 / 50000) }
      - { value: =stages.inverse.found, equals: 0.025615, within: 0.05% }
