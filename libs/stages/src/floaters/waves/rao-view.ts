import {
  artefactOf,
  channel,
  group,
  groupByName,
  isChannel,
  isGroup,
  type FinishedCase,
  type Raos,
  type Response,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import { runUp } from '@seawright/hydro/hull/columns';
import { FORCE_NAMES, responseView } from '@seawright/post';
import { memberProperties } from '../../analysis/member-properties.ts';

/** Two like trees of channels as the parts of one complex tree. */
function complexOf(real: Result, imaginary: Result): Result {
  if (isChannel(real) && isChannel(imaginary)) return { ...real, imaginary: imaginary.values };
  return isGroup(real) && isGroup(imaginary)
    ? {
        keys: () => real.keys(),
        get: (key) =>
          real.get(key) === undefined ? undefined : complexOf(real.get(key) ?? null, imaginary.get(key) ?? null),
      }
    : real;
}

function viewHeading(
  finished: FinishedCase,
  { complete }: Raos,
  { heading, response, imaginaryExtras, excitation, damping }: Raos['headings'][number],
): Record<string, Result | undefined | (() => Result)> {
  const viewOf = (extras: Response['extras']): Record<string, Result> =>
    responseView({ ...response, extras }, (member) => memberProperties(artefactOf(finished, 'mesh'), member));
  const [real, imaginary] = [viewOf(response.extras), viewOf(imaginaryExtras)];
  const axes = response.axis ? [response.axis] : [];
  const column = (values: Float64Array, stride: number, first: number): Float64Array =>
    values.filter((_, at) => at % stride === first);
  const matrixOf = (body: number): Result =>
    FORCE_NAMES.map((_, i) =>
      FORCE_NAMES.map((_, j) =>
        channel('', axes, column(damping, 36 * response.bodyIds.length, 36 * body + 6 * i + j)),
      ),
    );
  return {
    ...real,
    ...Object.fromEntries(response.extras.map(({ path: [root] }) => [root, complexOf(real[root], imaginary[root])])),
    ...(!complete && { reactions: undefined, totals: undefined, members: undefined }),
    heading,
    excitation: groupByName(FORCE_NAMES, (i) => ({
      kind: 'channel',
      unit: i < 3 ? 'N' : 'N m',
      axes,
      values: column(excitation, 12, 2 * i),
      imaginary: column(excitation, 12, 2 * i + 1),
    })),
    damping: groupByName(response.bodyIds, matrixOf),
  };
}

export function raoView(finished: FinishedCase): ResultGroup {
  const raos = artefactOf(finished, 'raos');
  const { columns, waveNumbers, headings } = raos;
  const axes = headings[0].response.axis ? [headings[0].response.axis] : [];
  const around = (c: number): ResultGroup =>
    groupByName(['downWave', 'side', 'upWave'], (i) =>
      channel(
        'm',
        axes,
        waveNumbers.map((k) => runUp(k * columns[c].radius, [(i * Math.PI) / 2])[0]),
      ),
    );
  return group({
    ...viewHeading(finished, raos, headings[0]),
    headings: () => headings.map((each) => group(viewHeading(finished, raos, each))),
    runUp:
      columns.length > 0
        ? groupByName(
            columns.map(({ id }) => id),
            around,
          )
        : undefined,
  });
}
