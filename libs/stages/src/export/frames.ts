import {
  artefactOf,
  isChannel,
  isGroup,
  SECTION_FORCES,
  type Channel,
  type FinishedCase,
  type Mesh,
  type Response,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import type { LineFrame } from '@seawright/formats/export/vtk';
import { pointOnMember } from '@seawright/geometry';
import { MemberField, sampleCount } from '@seawright/post';
import { BeamElements } from '@seawright/structure';
import { memberProperties } from '../analysis/member-properties.ts';
import { eachShape } from '../analysis/shape-views.ts';

/** Of a member, which shows its bending between the nodes. */
const INTERVALS = 8;
const FRACTIONS = Array.from({ length: INTERVALS + 1 }, (_, i) => i / INTERVALS);

export interface Series {
  /** The time, phase, step or number of the mode of each frame. */
  readonly at: readonly number[];
  frame(index: number): LineFrame;
}

/** A point as it has moved, with its section forces. */
interface Station {
  readonly point: readonly number[];
  readonly moved: readonly number[];
  readonly forces: readonly number[];
}

function frameOf(lines: readonly (readonly Station[])[], forces: readonly string[]): LineFrame {
  const stations = lines.flat();
  return {
    lines: lines.map(({ length }) => length),
    points: Float64Array.from(stations.flatMap(({ point, moved }) => point.map((x, axis) => x + moved[axis]))),
    fields: [
      { name: 'displacement', unit: 'm', values: Float64Array.from(stations.flatMap(({ moved }) => moved)) },
      ...forces.map((name, i) => ({
        name,
        unit: i < 3 ? 'N' : 'N m',
        values: Float64Array.from(stations, (station) => station.forces[i] ?? 0),
      })),
    ],
  };
}

const under = (result: Result | undefined, key: string): Result =>
  result && isGroup(result) ? (result.get(key) ?? null) : null;

/** For each line, its stations in any sample. It has moved from where it lay in the first. */
function lineStations(view: ResultGroup): ((sample: number) => Station[])[] {
  const lines = under(view, 'lines');
  return [...(isGroup(lines) ? lines.keys() : [])].flatMap((id) => {
    const along = under(under(lines, id), 'along');
    const channels = ['x', 'y', 'z', 'tension']
      .map((name) => under(along, name))
      .filter((each): each is Channel => isChannel(each));
    if (channels.length < 4) return [];
    const [count, coordinates] = [channels[0].axes.at(-1)?.values.length ?? 0, channels.slice(0, 3)];
    return (sample: number) =>
      Array.from({ length: count }, (_, i) => ({
        point: coordinates.map(({ values }) => values[i]),
        moved: coordinates.map(({ values }) => values[sample * count + i] - values[i]),
        forces: [channels[3].values[sample * count + i]],
      }));
  });
}

function responseSeries(mesh: Mesh, response: Response, view: ResultGroup): Series {
  const members = mesh.members.map((member, index) => {
    const field = new MemberField(response, response.pieces, index, memberProperties(mesh, index));
    const spots = FRACTIONS.map((fraction) => field.spotAt(fraction * field.length));
    return (sample: number): Station[] =>
      spots.map((spot) => ({
        point: pointOnMember(member, field.positionOf(spot)),
        moved: field.translation(sample, spot),
        forces: member.rigid ? [] : [...field.forces(sample, spot, new Float64Array(SECTION_FORCES.length))],
      }));
  });
  const parts = [...members, ...lineStations(view)];
  return {
    at: Array.from({ length: parts.length > 0 ? sampleCount(response) : 0 }, (_, i) => response.axis?.values[i] ?? 0),
    frame: (sample) =>
      frameOf(
        parts.map((stationsIn) => stationsIn(sample)),
        SECTION_FORCES,
      ),
  };
}

function shapeSeries(mesh: Mesh, all: Float64Array): Series {
  const [shapes, elements] = [mesh.members.length > 0 ? eachShape(mesh, all) : [], new BeamElements(mesh)];
  const stationsOf = (shape: Float64Array): Station[][] =>
    mesh.members.map((member) =>
      FRACTIONS.map((fraction) => ({
        point: pointOnMember(member, fraction * member.length),
        moved: [...elements.translationAt(member, fraction, shape)],
        forces: [],
      })),
    );
  return { at: shapes.map((_, i) => i + 1), frame: (mode) => frameOf(stationsOf(shapes[mode]), []) };
}

/** The members and lines of an analysis, sample by sample or mode by mode. `makes` are the artefacts of its stage. */
export function seriesOf(finished: FinishedCase, makes: readonly string[], view: ResultGroup): Series | undefined {
  const kind = (['response', 'modes', 'buckling'] as const).find((each) => makes.includes(each) && finished.find(each));
  if (!kind) return undefined;
  const mesh = artefactOf(finished, 'mesh');
  return kind === 'response'
    ? responseSeries(mesh, artefactOf(finished, kind), view)
    : shapeSeries(mesh, artefactOf(finished, kind).shapes);
}
