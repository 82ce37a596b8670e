# A crane tip heaves faster than the mat under it can sink, so the wire goes slack and snaps taut. The same lift is
# solved with lumped masses and with the discontinuous Galerkin cable, which follows the front along the wire.
seawright: 1
name: Snap load in a subsea lift
parameters:
  heave: 1 m
model:
  environment:
    water: { depth: 400 }
  lineTypes:
    wire: { mass: 4.2, diameter: 0.026, EA: 45 MN, BA: 10 kN s, CdAxial: 0.02, MBL: 700 kN }
  nodes: { tip: [0, 0, 5], mat: [0, 0, -295] }
  supports: { tip: pinned }
  masses:
    mat: { mass: 4 t, volume: 2, CdA: 25, Ca: 8 }
  lines:
    wire: { nodes: [mat, tip], type: wire, length: 300 }
stages:
  mesh:
    use: preprocess
    matrix:
      - { element: straight, segments: 150 }
      - { element: dg, segments: 6 }
    model: { lines: { wire: { element: =case.element, segments: =case.segments } } }
  lift:
    use: dynamic
    from: mesh
    duration: 12
    motions: [{ nodes: [tip], uz: { amplitude: =parameters.heave, period: 6, ramp: 6 } }]
  agreement:
    use: expect
    that:
      - name: The two elements give one peak
        value: =max(stages.lift.cases[0].lines.wire.end.tension)
        equals: =max(stages.lift.cases[1].lines.wire.end.tension)
        within: 2%
outputs:
  static: =first(stages.lift.cases[1].lines.wire.end.tension)
  snap: =max(stages.lift.cases[1].lines.wire.end.tension)
  slack: =min(stages.lift.cases[1].lines.wire.start.tension)
