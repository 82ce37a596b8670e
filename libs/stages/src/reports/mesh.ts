import {
  artefactOf,
  rounded,
  type FinishedCase,
  type Mesh,
  type ReportBlock,
  type SceneBlock,
  type Section,
  type TableBlock,
} from '@seawright/contracts';
import { endsOf, pointOnMember, shapeOf, shearModulus } from '@seawright/geometry';
import { caseName } from './cases.ts';

/** The diameter of the bar that stands for a section in the 3D view: the ring with its radius of gyration. */
function drawnDiameter(section: Section): number {
  const { A, Iy, Iz, diameter } = shapeOf(section);
  return diameter || Math.max(2 * Math.sqrt((Iy + Iz) / A), Math.sqrt(A));
}

export function sceneOf(mesh: Mesh, title: string): SceneBlock {
  return {
    kind: 'scene',
    title,
    members: mesh.members.map((member) => ({
      id: member.id,
      start: member.start,
      end: pointOnMember(member, member.length),
      diameters: member.sections.map((index) => drawnDiameter(mesh.sections[index].section)),
    })),
    cables: mesh.lines.map((line) => ({
      id: `line ${line.id}`,
      points: endsOf(line).flatMap((node) => [...mesh.positions.subarray(3 * node, 3 * node + 3)]),
    })),
    supports: mesh.supports.map(({ node }) => [...mesh.positions.subarray(3 * node, 3 * node + 3)]),
  };
}

function sectionsTable({ sections }: Mesh): TableBlock {
  return {
    kind: 'table',
    title: 'Sections',
    columns: [
      'Section',
      'Shape',
      'A [m²]',
      'Iy [m⁴]',
      'Iz [m⁴]',
      'E [GPa]',
      'G [GPa]',
      'Density [kg/m³]',
      'fy [MPa]',
      'Cd',
      'Ca',
      'Flooded',
    ],
    rows: sections.map(({ id, section, material }) => {
      const { A, Iy, Iz } = shapeOf(section);
      const shape =
        section.type === 'tube' ? `tube ${rounded(1000 * section.D)} × ${rounded(1000 * section.t)} mm` : section.type;
      const steel = [
        material.E / 1e9,
        shearModulus(material) / 1e9,
        material.density,
        material.fy === undefined ? null : material.fy / 1e6,
      ];
      return { cells: [id, shape, A, Iy, Iz, ...steel, section.Cd, section.Ca, section.flooded ? 'yes' : 'no'] };
    }),
  };
}

function linesTable({ lines }: Mesh): TableBlock {
  const rows = lines.flatMap(({ id, element, sections }) =>
    sections.map(({ typeId, type, length, segments }) => ({
      member: `line ${id}`,
      cells: [
        id,
        typeId,
        length,
        type.mass,
        type.diameter ?? null,
        type.EA === undefined ? 'nonlinear' : type.EA / 1e6,
        element,
        element === 'catenary' ? 1 : segments,
      ],
    })),
  );
  const columns = ['Line', 'Type', 'Length [m]', 'Mass [kg/m]', 'Diameter [m]', 'EA [MN]', 'Element', 'Elements'];
  return { kind: 'table', title: 'Lines, drawn above as their chords', columns, rows };
}

export function meshReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const first = artefactOf(cases[0], 'mesh');
  const rows = cases.map((finished) => {
    const {
      members,
      elementProfiles,
      positions,
      mass,
      centreOfMass = [null, null, null],
    } = artefactOf(finished, 'mesh');
    return {
      cells: [
        caseName(finished),
        members.length,
        elementProfiles.length,
        positions.length / 3,
        mass / 1000,
        ...centreOfMass.map((x) => x && Math.round(1e6 * x) / 1e6),
      ],
    };
  });
  const columns = ['Case', 'Members', 'Elements', 'Nodes', 'Mass [t]', 'Centre x [m]', 'Centre y [m]', 'Centre z [m]'];
  return [
    sceneOf(first, 'Structure'),
    { kind: 'table', title: 'Mesh and dry mass', columns, rows },
    ...[sectionsTable(first), linesTable(first)].filter((table) => table.rows.length > 0),
  ];
}
