nodes:
  anchor-1: [138.01828007406297,169.7726411587931,-20]
  anchor-2: [138.01828007406297,-169.7726411587931,-20]
  anchor-3: [-138.0182800740629,169.77264115879314,-20]
  anchor-4: [-138.0182800740629,-169.77264115879314,-20]
supports:
  anchor-1: "pinned"
  anchor-2: "pinned"
  anchor-3: "pinned"
  anchor-4: "pinned"
lines:
  leg-1: {"nodes":["anchor-1","bow"],"type":"leg","length":198.04923078681855,"element":"catenary"}
  leg-2: {"nodes":["anchor-2","bow"],"type":"leg","length":198.04923078681855,"element":"catenary"}
  leg-3: {"nodes":["anchor-3","stern"],"type":"leg","length":198.04923078681855,"element":"catenary"}
  leg-4: {"nodes":["anchor-4","stern"],"type":"leg","length":198.04923078681855,"element":"catenary"}
lineTypes:
  leg: {"mass":14.048267627296585,"diameter":0.04773441637606903,"EA":56751237.658919744,"MBL":375874.7264895122}
