# yaml-language-server: $schema=../../../schemas/workflow.schema.json
# An exec stage starts a program, so run this with --allow-code. It needs Python 3.
seawright: 1
name: A caisson screened for vortex shedding by a Python script

parameters:
  D: 0.76 m
  span: 18 m
  current: 1.2 m/s

model:
  environment: { water: { depth: 40 } }
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { caisson: { type: tube, D: =parameters.D, t: 20 mm, material: steel, flooded: true } }
  nodes: { upper: [0, 0, -5], lower: [0, 0, =-5 - parameters.span] }
  members: { caisson: { nodes: [upper, lower], section: caisson, segments: 12 } }
  supports: { upper: pinned, lower: pinned }

stages:
  modes: { use: modal, modes: 2 }
  vortices:
    use: exec
    command: [python3, vortex_shedding.py]
    input:
      frequency: =stages.modes.frequencies[0]
      diameter: =parameters.D
      current: =parameters.current
      safetyFactor: 1.4
    results: { reducedVelocity: number, utilisation: number, passed: boolean }

outputs:
  frequency: =stages.modes.frequencies[0]
  reducedVelocity: =stages.vortices.reducedVelocity
