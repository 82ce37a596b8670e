/** c in the breaking load c d² (44 - 0.08 d), in kN and mm (DNV-OS-E302). */
const GRADES = { ORQ: 0.0211, R3: 0.0223, R3S: 0.0249, R4: 0.0274, R4S: 0.0304, R5: 0.032 };

/** The minimum breaking load of studlink or studless chain, in N, from the diameter of its bar. */
export function chainBreakingLoad(grade: keyof typeof GRADES, diameter: number): number {
  const d = 1000 * diameter;
  return 1000 * GRADES[grade] * d ** 2 * (44 - 0.08 * d);
}
