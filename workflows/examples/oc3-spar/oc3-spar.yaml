# With WAMIT's files for the spar, add to the model:
#   hulls: { spar: { potential: { type: wamit, radiation: spar.1, excitation: spar.3, hydrostatics: spar.hst } } }
seawright: 1
name: The OC3 spar in an irregular sea
parameters: { duration: 5 min }
model:
  - spar.yaml
  - loadCases:
      thrust: [{ body: spar, force: [500 kN, 0, 0], moment: [0, 45 MNm, 0] }]
stages:
  stability: { use: hydrostatics, heel: { to: 30, axes: [90] } }
  mean: { use: static }
  modes: { use: modal, from: mean }
  raos: { use: rao, from: mean, periods: { from: 6, to: 40, step: 0.5 } }
  sea:
    use: dynamic
    from: mean
    duration: =parameters.duration
    record: { every: 0.25 }
    environment: { waves: { type: jonswap, Hs: 6, Tp: 10, ramp: 30 } }
  limits:
    use: expect
    that:
      - { name: Tilt, value: =degrees(max(stages.sea.bodies.spar.ry)), atMost: 10 }
      - { name: Tension, value: '=max(stages.sea.lines["2"].end.tension)', atMost: 2.5 MN }
outputs:
  periods: =stages.modes.periods
  offset: =stages.mean.bodies.spar.ux
  surge: =std(stages.sea.bodies.spar.ux)
