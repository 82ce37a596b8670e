import { artefactOf, POINTS_PER_PIECE, type CheckMembersOptions } from '@seawright/contracts';
import { run } from '@seawright/seawright';
import { toolkit } from '@seawright/seawright/toolkit';
import { RunFolder } from '@seawright/workflow';
import { medianTimes, shown, type Suite } from '../measure.ts';

const EXAMPLE = 'workflows/examples/oc4-jacket/oc4-jacket.yaml';
const CODES: CheckMembersOptions['code'][] = ['iso-19902', 'norsok-n004', 'api-rp2a-wsd'];
const ROUNDS = 5;

export const suite: Suite = {
  name: 'checks',
  async *run(out) {
    await run(EXAMPLE, { out, jobs: 1 });
    const { stages } = new RunFolder(out, toolkit);
    const held = stages.filter(({ id }) => id === 'storm' || id === 'wave').flatMap(({ cases }) => cases);
    const inputs = held.map((finished) => {
      const loaded: Record<string, unknown> = { mesh: finished.find('mesh'), response: finished.find('response') };
      return { ...finished, find: (kind: string) => loaded[kind] as never };
    });
    const stations = inputs
      .map((input) => artefactOf(input, 'response'))
      .reduce((sum, { pieces, axis }) => sum + POINTS_PER_PIECE * pieces.from.length * (axis?.values.length ?? 1), 0);
    const check = toolkit.stages
      .find(({ name }) => name === 'check-members')
      ?.startBatch({ progress: () => undefined });
    const times = medianTimes(
      ROUNDS,
      CODES.map(
        (code) => () =>
          check?.({ options: { code, pressure: { factor: 1.1, waves: true } }, model: {} as never, inputs }),
      ),
    );
    yield* CODES.map((code, i) => ({
      name: `Seconds for a million member-station checks to ${code}`,
      detail: `${stations} stations of the OC4 jacket in ${shown(times[i])}`,
      ratio: (1e6 * times[i]) / stations,
      atMost: 1,
    }));
  },
};
