import { inputSchemas, type DraftModel, type Finding } from '@seawright/contracts';
import { checkStructure } from '@seawright/geometry';
import { checkEnvironment } from '@seawright/hydro';
import { attachments } from './analysis/attachments.ts';
import { checkLoads } from './check-loads.ts';

type Check = (model: DraftModel) => Finding[];

/** Runs a check again only if a part that it looked at is another object: cases and samples share most of their parts. */
function remembering(check: Check): Check {
  let last: { seen: Map<keyof DraftModel, unknown>; findings: Finding[] } | undefined;
  return (model) => {
    if (last && [...last.seen].every(([name, part]) => model[name] === part)) return last.findings;
    const seen = new Map<keyof DraftModel, unknown>();
    const look = (name: string | symbol): unknown => {
      const part = model[name as keyof DraftModel];
      seen.set(name as keyof DraftModel, part);
      return part;
    };
    const watched = new Proxy(model, {
      get: (_, name) => look(name),
      has: (_, name) => look(name) !== undefined,
      ownKeys: () => Object.keys(inputSchemas.model.properties ?? {}).filter((name) => look(name) !== undefined),
    });
    last = { seen, findings: check(watched) };
    return last.findings;
  };
}

const CHECKS = [
  checkStructure,
  ({ environment }: DraftModel): Finding[] => (environment ? checkEnvironment(environment) : []),
  checkLoads,
  ...attachments.map(
    (attachment): Check =>
      (model) =>
        attachment.check?.(model) ?? [],
  ),
].map(remembering);

/** What is wrong with a model beyond what its schema can say. */
export const checkModel: Check = (model) => CHECKS.flatMap((check) => check(model));
