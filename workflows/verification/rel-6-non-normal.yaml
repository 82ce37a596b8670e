# Resistance less load. With a Gumbel load the values are from an independent script and quadrature; with two
# correlated lognormal variables the index has a closed form.
seawright: 1
name: REL-6, non-normal variables
stages:
  gumbel:
    use: reliability
    method: sorm
    variables:
      R: &R { distribution: lognormal, mean: 300, cov: 0.1 }
      S: { distribution: gumbel, mean: 150, cov: 0.2 }
    limitState: =variables.R - variables.S
  nataf:
    use: reliability
    variables:
      R: *R
      S: { distribution: lognormal, mean: 150, cov: 0.3 }
    correlations: [{ first: R, second: S, rho: 0.5 }]
    limitState: =variables.R - variables.S
  verify:
    use: expect
    that:
      - { value: =stages.gumbel.form.beta, equals: 2.89521, within: 2e-4 }
      - { value: =stages.gumbel.form.probability, equals: 1.8945e-3, within: 0.2% }
      - { value: =stages.gumbel.designPoint.S, equals: 269.35, within: 0.2% }
      - { value: =stages.gumbel.breitung, equals: 1.9070e-3, within: 0.2% }
      - { value: =stages.gumbel.tvedt, equals: 1.9088e-3, within: 0.2% }
      - { value: =stages.nataf.beta, equals: 2.83889, within: 2e-4 }
