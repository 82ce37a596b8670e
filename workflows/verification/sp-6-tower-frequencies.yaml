# The monopod of Karadeniz (2013), chapter 4; expected values from an independent beam calculation.
seawright: 1
name: SP-6, frequencies of a tower dry, in water and flooded
model:
  materials: { steel: { E: 205 GPa, density: 7800 } }
  sections: { tower: { type: tube, D: 15, t: 0.08, material: steel, Ca: 0.9 } }
  nodes: { bed: [0, 0, -100], top: [0, 0, 20] }
  members: { tower: { nodes: [bed, top], section: tower, segments: 61 } }
  supports: { bed: fixed }
  masses: { top: { mass: 300 t } }
stages:
  dry: { use: modal, modes: 3 }
  wet: { use: modal, modes: 3, environment: &sea { water: { depth: 100, density: 1024 } } }
  open: { use: preprocess, model: { sections: { tower: { flooded: true } } } }
  flooded: { use: modal, from: open, modes: 3, environment: *sea }
  verify:
    use: expect
    that:
      - { name: Dry 1, value: '=stages.dry.frequencies[0]', equals: 5.5630 rad/s, within: 0.1% }
      - { name: Dry 2, value: '=stages.dry.frequencies[2]', equals: 31.80 rad/s, within: 0.1% }
      - { name: Wet 1, value: '=stages.wet.frequencies[0]', equals: 3.2057 rad/s, within: 0.1% }
      - { name: Wet 2, value: '=stages.wet.frequencies[2]', equals: 16.324 rad/s, within: 0.1% }
      - { name: Flooded 1, value: '=stages.flooded.frequencies[0]', equals: 2.4350 rad/s, within: 0.1% }
      - { name: Flooded 2, value: '=stages.flooded.frequencies[2]', equals: 12.595 rad/s, within: 0.1% }
