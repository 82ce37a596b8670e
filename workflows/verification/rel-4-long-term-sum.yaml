# The five sea states of Karadeniz (2013), chapter 5. On a stiff pile without drag, damage goes as the cube of Hs,
# so the heights and the curve are chosen to give each state the book's yearly damage.
seawright: 1
name: REL-4, the life from a scatter diagram
model:
  environment: { water: { depth: 20 } }
  materials: { steel: { E: 210 GPa } }
  sections: { pile: { type: tube, D: 2, t: 25 mm, material: steel, Cd: 0 } }
  nodes: { bed: [0, 0, -20], top: [0, 0, 5] }
  members: { pile: { nodes: [bed, top], section: pile } }
  supports: { bed: fixed }
stages:
  first:
    use: spectral
    environment: { waves: { type: jonswap, Hs: 1, Tp: 8 } }
    frequencies: &range { from: 0.05, to: 0.5 }
  unit:
    use: fatigue
    from: first
    designLife: 1 year
    details: { foot: { member: pile, end: start, curve: { segments: [{ logA: 12, m: 3 }] } } }
  site:
    use: long-term
    frequencies: *range
    scatter:
      - { Tp: 8, probability: 0.521756, Hs: 1 }
      - { Tp: 8, probability: 0.398667, Hs: =cbrt(1844 / 561) }
      - { Tp: 8, probability: 0.075942, Hs: =cbrt(10820 / 561) }
      - { Tp: 8, probability: 0.003612, Hs: =cbrt(55330 / 561) }
      - { Tp: 8, probability: 0.000023, Hs: =cbrt(233900 / 561) }
  life:
    use: fatigue
    from: site
    designLife: 1 year
    details:
      foot:
        { member: pile, end: start, curve: { segments: [{ logA: =12 + log10(stages.unit.damage / 0.000561), m: 3 }] } }
  verify:
    use: expect
    that:
      - { value: =stages.life.damage, equals: 0.00205481, within: 0.02% }
      - { value: =stages.life.years, equals: 486.66, within: 0.02% }
      - {
          value: '=stages.life.details.foot.drivers[0].share',
          equals: =0.075942 * 0.010820 / 0.00205481,
          within: 0.02%,
        }
