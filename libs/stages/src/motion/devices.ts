import type { Connector, DraftModel, ExtraChannel, Finding, Path } from '@seawright/contracts';
import { Cylinders } from '@seawright/hydro/cylinders';
import { firstOutOfOrder, norm } from '@seawright/numerics';
import { Connectors, distanceBetween } from '@seawright/structure/devices/connectors';
import { Translators } from '@seawright/structure/devices/translators';
import type { Attachment, ExtraRecorder } from '../analysis/attachment.ts';
import { factorOf } from '../analysis/load-factors.ts';
import type { Structure } from '../analysis/structure.ts';

interface Mounted {
  readonly node?: string;
  readonly body?: string;
}

const nodeOf = ({ nodeIndex, mesh }: Structure, { node, body }: Mounted): number =>
  (node === undefined ? mesh.bodies.find(({ id }) => id === body)?.node : nodeIndex.get(node)) as number;

function checkMounted(
  part: string,
  entries: Readonly<
    Partial<Record<string, Mounted & { axis?: readonly number[]; direction?: readonly number[] }>>
  > = {},
): Finding[] {
  return Object.entries(entries).flatMap(([id, entry]): Finding[] => {
    if (!entry) return [];
    const path = ['model', part, id];
    if ('node' in entry === 'body' in entry)
      return [{ message: `"${id}" needs either a "node" or a "body".`, remedy: 'Give one of the two.', path }];
    const direction = entry.axis ?? entry.direction;
    return direction && norm(direction) === 0
      ? [{ message: `"${id}" points nowhere.`, remedy: 'Give it a direction that is not zero.', path }]
      : [];
  });
}

function checkTable({ lengths, speeds, tensions }: NonNullable<Connector['table']>, path: Path): Finding[] {
  const disorder = Object.entries({ lengths, speeds }).flatMap(([name, values]): Finding[] => {
    const late = firstOutOfOrder(values);
    return late < 0
      ? []
      : [{ message: `The ${name} do not ascend.`, remedy: 'Put them in order.', path: [...path, name, late] }];
  });
  if (tensions.length === speeds.length && tensions.every(({ length }) => length === lengths.length)) return disorder;
  return [
    ...disorder,
    {
      message: `The table needs ${speeds.length} rows of ${lengths.length} tensions.`,
      remedy: 'Give a row for each speed.',
      path: [...path, 'tensions'],
    },
  ];
}

function checkConnectors({ connectors = {} }: DraftModel): Finding[] {
  return Object.entries(connectors).flatMap(([id, connector]): Finding[] => {
    const path = ['model', 'connectors', id];
    if (!connector?.nodes) return [];
    const { nodes, table } = connector;
    if (nodes[0] === nodes[1])
      return [
        {
          message: `Connector "${id}" has the same node at both ends.`,
          remedy: 'Give it two nodes.',
          path: [...path, 'nodes'],
        },
      ];
    return table?.lengths && table.speeds && table.tensions ? checkTable(table, [...path, 'table']) : [];
  });
}

/** Records some numbers of each entry of a part. `quantities` gives the name of each, its unit and its key in `states`. */
function stateRecorder<Key extends string>(
  part: string,
  ids: readonly string[],
  states: readonly Readonly<Record<Key, number>>[],
  quantities: readonly (readonly [name: string, unit: string, key: Key])[],
): (samples: number) => ExtraRecorder {
  return (samples) => {
    const channels: ExtraChannel[] = ids.flatMap((id) =>
      quantities.map(([name, unit]) => ({ path: [part, id, name], unit, values: new Float64Array(samples) })),
    );
    let sample = 0;
    return {
      record() {
        channels.forEach(
          ({ values }, c) =>
            (values[sample] = states[Math.floor(c / quantities.length)][quantities[c % quantities.length][2]]),
        );
        sample++;
      },
      channels: () => channels,
    };
  };
}

const connectors: Attachment = {
  reads: ['connectors'],
  results: { connectors: 'connectors.ID.tension, .length and .speed, which is that of its extension.' },
  movesFar: ({ connectors }) => Object.keys(connectors).length > 0,
  check: checkConnectors,
  attach({ structure, model }) {
    const ids = Object.keys(model.connectors);
    if (ids.length === 0) return undefined;
    const { positions } = structure.mesh;
    const placed = Object.values(model.connectors).map((connector) => {
      const nodes = connector.nodes.map((node) => nodeOf(structure, { node }));
      return { nodes, law: { ...connector, length: connector.length ?? distanceBetween(positions, nodes) } };
    });
    const springs = new Connectors(placed, positions);
    const recorder = stateRecorder('connectors', ids, springs.states, [
      ['tension', 'N', 'tension'],
      ['length', 'm', 'length'],
      ['speed', 'm/s', 'speed'],
    ]);
    return { loads: [springs], nonlinear: true, recorder };
  },
};

const translators: Attachment = {
  reads: ['translators'],
  results: {
    translators:
      'translators.ID.travel and .speed along the guide, and the .force of damper, friction and stops against them.',
  },
  movesFar: ({ translators }) => Object.keys(translators).length > 0,
  check: (model) => checkMounted('translators', model.translators),
  attach({ structure, model }) {
    const ids = Object.keys(model.translators);
    if (ids.length === 0) return undefined;
    const guides = new Translators(
      Object.values(model.translators).map((translator) => ({ node: nodeOf(structure, translator), translator })),
    );
    const recorder = stateRecorder('translators', ids, guides.states, [
      ['force', 'N', 'tension'],
      ['travel', 'm', 'travel'],
      ['speed', 'm/s', 'speed'],
    ]);
    return { supports: [guides], nonlinear: true, recorder };
  },
};

const cylinders: Attachment = {
  reads: ['cylinders'],
  movesFar: ({ cylinders }) => Object.keys(cylinders).length > 0,
  check: (model) => checkMounted('cylinders', model.cylinders),
  attach({ structure, model, loads, sea }) {
    const placed = Object.values(model.cylinders).map((cylinder) => ({ node: nodeOf(structure, cylinder), cylinder }));
    if (placed.length === 0 || !sea) return undefined;
    const factors = {
      buoyancy: factorOf(loads, 'buoyancy'),
      flow: sea.waves || sea.current ? factorOf(loads, 'flow') : 1,
    };
    return { loads: [new Cylinders(placed, structure.mesh.positions, sea, factors)], nonlinear: true };
  },
};

export const deviceAttachments: readonly Attachment[] = [connectors, translators, cylinders];
