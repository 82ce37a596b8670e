# yaml-language-server: $schema=../../../schemas/workflow.schema.json
# Every row of the table, with each length of line, is a case. They run on all cores, or with --queue on other machines.
seawright: 1
name: Design basis of a spar's mooring, from a table of sea states

# The mooring is that of the OC3-Hywind spar. Its strength, the site and the spar's motions are this example's own.
model:
  environment: { water: { depth: 320 } }
  lineTypes:
    chain: { mass: 77.7, diameter: 0.09, EA: 384.2 MN, BA: 6.2 MN s, Cd: 1.6, CdAxial: 0.1, MBL: 8000 kN }
  nodes:
    anchor1: [853.87, 0, -320]
    anchor2: [-426.94, 739.47, -320]
    anchor3: [-426.94, -739.47, -320]
    fairlead1: [5.2, 0, -70]
    fairlead2: [-2.6, 4.5, -70]
    fairlead3: [-2.6, -4.5, -70]
  groups: { fairleads: [fairlead1, fairlead2, fairlead3] }
  supports:
    { anchor1: pinned, anchor2: pinned, anchor3: pinned, fairlead1: pinned, fairlead2: pinned, fairlead3: pinned }
  lines:
    1: { nodes: [anchor1, fairlead1], type: chain, length: =case.length }
    2: { nodes: [anchor2, fairlead2], type: chain, length: =case.length }
    3: { nodes: [anchor3, fairlead3], type: chain, length: =case.length }

stages:
  # The tolerance of the installed length.
  installed: { use: preprocess, matrix: { length: [900, 904] }, lineSegments: 30 }

  offset:
    use: static
    from: installed
    matrix: sea-states.csv
    environment:
      current: &current { speed: =case.current, heading: =case.heading }
    motions:
      - nodes: fairleads
        ux: =case.offset * cos(radians(case.heading))
        uy: =case.offset * sin(radians(case.heading))

  # The design wave rises over one period, and the next two are kept.
  storm:
    use: dynamic
    from: offset
    environment:
      current: *current
      waves: { type: airy, height: =case.H, period: =case.T, heading: =case.heading, ramp: =case.T }
    motions:
      - nodes: fairleads
        ux: { amplitude: =case.surge * cos(radians(case.heading)), period: =case.T, ramp: =case.T }
        uy: { amplitude: =case.surge * sin(radians(case.heading)), period: =case.T, ramp: =case.T }
        uz: { amplitude: =case.heave, period: =case.T, phase: 90, ramp: =case.T }
    duration: =3 * case.T
    record: { from: =case.T, every: 0.1, along: none }

  strength: { use: check-lines, from: storm, code: api-rp2sk }

outputs:
  utilisation: =stages.strength.utilisation
  governingLine: =stages.strength.governing
  governingCase: =stages.strength.lines[stages.strength.governing].caseName
