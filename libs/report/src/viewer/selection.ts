export type Details = readonly (readonly [string, string])[];

/** The member picked in one section of the report, which its table and its 3D view share. */
export class Selection {
  private readonly listeners: ((member: string) => void)[] = [];
  /** What the section's tables know of each member. */
  readonly details = new Map<string, Details>();

  onPick(listener: (member: string) => void): void {
    this.listeners.push(listener);
  }

  pick(member: string): void {
    for (const listener of this.listeners) listener(member);
  }
}
