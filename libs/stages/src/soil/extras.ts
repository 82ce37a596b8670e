import type { ExtraChannel, Response } from '@seawright/contracts';

/** The extra channels under one first step, by the id that follows it and then by the rest of their path. */
export function extrasUnder({ extras }: Response, root: string): Map<string, Partial<Record<string, ExtraChannel>>> {
  const byId = new Map<string, Partial<Record<string, ExtraChannel>>>();
  for (const extra of extras) {
    const [first, id, ...rest] = extra.path;
    if (first === root) byId.set(id, { ...byId.get(id), [rest.join('.')]: extra });
  }
  return byId;
}

/** At each point of a channel's own axis, the value of largest size in any sample. */
export function extremesAlong({ axis, values }: ExtraChannel): number[] {
  const extremes = Array.from(axis?.values ?? [0], () => 0);
  values.forEach((value, i) => {
    if (Math.abs(value) > Math.abs(extremes[i % extremes.length])) extremes[i % extremes.length] = value;
  });
  return extremes;
}
