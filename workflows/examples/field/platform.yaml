# A small jacket on four piles.
- generate: jacket
  bottom: -50
  bays: [23, 21, 19]
  topWidth: 12
  batter: 10.5
  legSection: leg
  braceSection: brace
  feet: free
  segments: 2
- sections:
    leg: { type: tube, D: 1.3, t: 35 mm, material: steel, flooded: true }
    brace: { type: tube, D: 0.7, t: 20 mm, material: steel }
    pile: { type: tube, D: 1.5, t: 45 mm, material: steel, flooded: true }
  soils:
    site:
      layers:
        - { type: clay, top: 0, bottom: 6, unitWeight: 7 kN/m^3, su: [20 kPa, 45 kPa], eps50: 0.01 }
        - { type: sand, top: 6, bottom: 40, unitWeight: 10 kN/m^3, frictionAngle: 35, packing: dense }
  nodes: { toeA: [12, 12, -82], toeB: [-12, 12, -82], toeC: [-12, -12, -82], toeD: [12, -12, -82] }
  members:
    pileA: &pile { nodes: [A0, toeA], section: pile, segments: 24, foundation: { soil: site } }
    pileB: { <<: *pile, nodes: [B0, toeB] }
    pileC: { <<: *pile, nodes: [C0, toeC] }
    pileD: { <<: *pile, nodes: [D0, toeD] }
  masses: { A3: { mass: 150 t }, B3: { mass: 150 t }, C3: { mass: 150 t }, D3: { mass: 150 t } }
