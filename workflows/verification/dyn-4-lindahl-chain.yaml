# Peaks measured by Lindahl (1984), published by Bergdahl, Palm, Eskilsson and Lindahl (2016). The means are from an
# independent lumped-mass script. Try --set element=dg --set segments=20.
seawright: 1
name: DYN-4, Lindahl's chain driven in a circle
parameters:
  element: straight
  segments: 132
  # The chain displaces as much as a rod of this diameter. Its coefficients are on 2.2 mm.
  d: =sqrt(4 * 0.0818 / (7800 * pi))
model:
  environment:
    gravity: 9.81
    water: { depth: 3, density: 1000 }
    seabed:
      stiffness: =3e9 * 0.0022 / parameters.d
      damping: =2 * sqrt(3e9 * 0.0022 * 0.0818) / parameters.d
      friction: 0.3
  lineTypes:
    chain:
      mass: 0.0818
      diameter: =parameters.d
      EA: 1e4
      BA: 2
      Cd: =2.5 * 0.0022 / parameters.d
      CdAxial: =0.5 * 0.0022 / (pi * parameters.d)
      Ca: 3.8
  nodes: { anchor: [0, 0, -3], top: [32.554, 0, 0.3] }
  supports: { anchor: pinned, top: pinned }
  lines:
    chain:
      { nodes: [anchor, top], type: chain, length: 33, element: =parameters.element, segments: =parameters.segments }
stages:
  smooth: { use: static, environment: { seabed: { friction: 0 } } }
  rest: { use: static }
  circle:
    use: dynamic
    from: rest
    matrix: { T: [1.25, 3.5] }
    duration: =5 * case.T
    motions:
      - nodes: [top]
        ux: { amplitude: 0.2, period: =case.T, phase: 90, ramp: =2 * case.T }
        uz: { amplitude: -0.2, period: =case.T, ramp: =2 * case.T }
    record: { from: =3 * case.T }
  verify:
    use: expect
    that:
      - { name: At rest without friction, value: =stages.smooth.lines.chain.end.tension, equals: 22.732, within: 0.5% }
      - { name: Quick peak, value: '=max(stages.circle.cases[0].lines.chain.end.tension)', equals: 72.7, within: 5% }
      - { name: Slow peak, value: '=max(stages.circle.cases[1].lines.chain.end.tension)', equals: 51.4, within: 5% }
      - {
          name: Quick peak of the script,
          value: '=max(stages.circle.cases[0].lines.chain.end.tension)',
          equals: 71.4,
          within: 3%,
        }
      - {
          name: Slow peak of the script,
          value: '=max(stages.circle.cases[1].lines.chain.end.tension)',
          equals: 52.1,
          within: 3%,
        }
      - { name: Quick mean, value: '=mean(stages.circle.cases[0].lines.chain.end.tension)', equals: 28.3, within: 3% }
      - { name: Slow mean, value: '=mean(stages.circle.cases[1].lines.chain.end.tension)', equals: 25.2, within: 3% }
      - { name: Quick slack, value: '=min(stages.circle.cases[0].lines.chain.end.tension)', atMost: 1 }
      - { name: Slow slack, value: '=min(stages.circle.cases[1].lines.chain.end.tension)', atMost: 1 }
