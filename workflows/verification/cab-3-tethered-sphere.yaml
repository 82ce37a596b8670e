# The sphere of Raman-Nair and Baddour (2002), with values from an independent lumped-mass script. That takes the
# sphere's drag axis by axis, and reaches x = 0.332 m. With drag on the whole relative speed, as here, it is 0.315 m.
seawright: 1
name: CAB-3, a tethered sphere in waves
model:
  environment:
    gravity: 9.81
    water: { depth: 25 }
  lineTypes:
    rope: { mass: =1140 * 7.85e-5, diameter: 0.01, EA: =6.369e8 * 7.85e-5 }
  nodes: { anchor: [0, 0, -25], sphere: [0, 0, -5] }
  supports: { anchor: pinned }
  masses:
    sphere: { mass: 1611, volume: =pi * 1.5^3 / 6, CdA: =0.2 * pi * 1.5^2 / 4, Ca: =907 / (1025 * pi * 1.5^3 / 6) }
  lines:
    tether: { nodes: [anchor, sphere], type: rope, length: 20, segments: 10 }
stages:
  rest: { use: static }
  waves:
    use: dynamic
    from: rest
    environment: { waves: { type: stokes, order: 2, height: 0.2, period: 5 } }
    duration: 60
  verify:
    use: expect
    that:
      - { name: Static tension, value: =stages.rest.lines.tether.end.tension, equals: 1965.2, within: 0.02% }
      - { name: Static level, value: =stages.rest.nodes.sphere.z, equals: -4.2142, within: 0.001 }
      - { name: Largest, value: =max(stages.waves.lines.tether.end.tension), equals: 2634.6, within: 15 }
      - { name: Smallest, value: =min(stages.waves.lines.tether.end.tension), equals: 1265.7, within: 15 }
      - { name: At 10 s, value: '=at(stages.waves.lines.tether.end.tension, 10)', equals: 2604.5, within: 15 }
      - { name: At 20 s, value: '=at(stages.waves.lines.tether.end.tension, 20)', equals: 2232.9, within: 15 }
      - { name: At 30 s, value: '=at(stages.waves.lines.tether.end.tension, 30)', equals: 2275.8, within: 15 }
      - { name: Least x, value: =min(stages.waves.nodes.sphere.x), equals: -0.385, within: 0.01 }
      - { name: Most x, value: =max(stages.waves.nodes.sphere.x), equals: 0.315, within: 0.01 }
      - { name: Least z, value: =min(stages.waves.nodes.sphere.z), equals: -4.495, within: 0.01 }
      - { name: Most z, value: =max(stages.waves.nodes.sphere.z), equals: -3.949, within: 0.01 }
