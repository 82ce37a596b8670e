seawright: 1
name: The OC4 semi-submersible on its moorings
parameters: { Hs: 7.1 m, Tp: 12.1 s }
model:
  - semi.yaml
  - loadCases:
      thrust: [{ body: semi, force: [400 kN, 0, 0], moment: [0, 36 MNm, 0] }]
stages:
  stability: { use: hydrostatics, heel: { to: 50 } }
  rest: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  modes: { use: modal, from: rest }
  raos:
    use: rao
    from: rest
    periods: { from: 5, to: 35, step: 0.25 }
    headings: [0, 45, 90]
    moorings: stiffness
    diffraction: true
  weather:
    use: drift
    environment: &storm
      current: { speed: 0.8 }
  storm:
    use: spectral
    from: weather
    environment: { <<: *storm, waves: { type: jonswap, Hs: =parameters.Hs, Tp: =parameters.Tp, gamma: 2.2 } }
  limits:
    use: expect
    that:
      - { name: GM, value: =stages.stability.floating.GM, atLeast: 1 m }
      - { name: Heave period, value: '=stages.stability.periods[2]', atLeast: 16 s }
      - { name: Mean tilt, value: =degrees(stages.weather.bodies.semi.ry), atMost: 5 }
      - { name: Tension in three hours, value: '=extreme(stages.storm.lines["2"].end.tension, 10800)', atMost: 4.2 MN }
outputs:
  periods: =stages.modes.periods
  offset: =stages.weather.bodies.semi.ux
  heave: =std(stages.storm.bodies.semi.uz)
