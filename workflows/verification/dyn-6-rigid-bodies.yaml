# Closed forms. The clump sinks at 3.677450·tanh(t/1.124603) m/s, and the cylinder swings with a period of 5.3653 s.
seawright: 1
name: DYN-6, a sinking clump and a tilted cylinder
model:
  environment:
    gravity: 9.81
    water: { depth: 500, density: 1000 }
  nodes: { clump: [10, 0, -50] }
  masses:
    clump: { mass: 2000, volume: 1, CdA: =1.2 * 1.208994, Ca: 1 }
  bodies:
    buoy: { origin: [0, 0, -50], mass: 1570.796, inertia: [600, 600, 200], free: [rx, ry, rz] }
  cylinders:
    buoy: { body: buoy, diameter: 1, height: 2, offset: [0, 0, 0.1], Cd: 0, Ca: 1, CaAxial: 1 }
stages:
  free:
    use: dynamic
    duration: 7
    release:
      - { nodes: [clump] }
      - { body: buoy, ry: 1 deg }
  verify:
    use: expect
    that:
      - { name: Sunk after 1 s, value: '=at(stages.free.nodes.clump.uz, 1)', equals: -1.456273, within: 0.01% }
      - { name: Sunk after 5 s, value: '=at(stages.free.nodes.clump.uz, 5)', equals: -15.52119, within: 0.01% }
      # An error of 1% in the period would leave 0.0785 of the tilt.
      - {
          name: Upright after five quarters,
          value: '=at(stages.free.bodies.buoy.ry, 1.25 * 5.3653) * 180 / pi',
          equals: 0,
          within: 0.0785,
        }
      - {
          name: Back after a period,
          value: '=at(stages.free.bodies.buoy.ry, 5.3653) * 180 / pi',
          equals: 1,
          within: 0.5%,
        }
