# The reference values lift the side that faces their heading, which is half a turn from the way that the loads push.
seawright: 1
name: COL-6, a rigid slab on eight piles
stages:
  slab:
    use: pile-group
    piles:
      - { x: -30, y: -20, compression: 160 MN, tension: 80 MN }
      - { x: -10, y: -20, compression: 120 MN, tension: 60 MN }
      - { x: 10, y: -20, compression: 120 MN, tension: 60 MN }
      - { x: 30, y: -20, compression: 160 MN, tension: 80 MN }
      - { x: -30, y: 20, compression: 140 MN, tension: 70 MN }
      - { x: -10, y: 20, compression: 120 MN, tension: 60 MN }
      - { x: 10, y: 20, compression: 120 MN, tension: 60 MN }
      - { x: 30, y: 20, compression: 160 MN, tension: 80 MN }
    weight: 288.9 MN
    centre: [-4.2, -3.1]
    moment: 10490e6
  verify:
    use: expect
    that:
      - { value: '=at(stages.slab.factor, 180)', equals: 1.515502, within: 0.01% }
      - { value: '=at(stages.slab.factor, 225)', equals: 1.221063, within: 0.01% }
      - { value: '=at(stages.slab.factor, 240)', equals: 1.199838, within: 0.01% }
      - { value: '=at(stages.slab.factor, 270)', equals: 1.439036, within: 0.01% }
      - { value: '=at(stages.slab.factor, 0)', equals: 1.750771, within: 0.01% }
      - { value: '=at(stages.slab.factor, 60)', equals: 1.470798, within: 0.01% }
      - { value: '=at(stages.slab.factor, 90)', equals: 1.533524, within: 0.01% }
