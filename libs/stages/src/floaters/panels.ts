import {
  artefactOf,
  group,
  rounded,
  type DraftModel,
  type Finding,
  type PanelsOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { writeGdf, writeNemohMesh, writeStl } from '@seawright/formats/meshes/write';
import { writeNemohCase } from '@seawright/formats/nemoh/case';
import { cutAtWaterline, shellOf } from '@seawright/geometry/panels/panel-mesh';
import { HullVolume } from '@seawright/hydro/hull/stability';
import { checkedPanels } from './hulls/panels.ts';
import { drawingOf, particularsOf, upright } from './hulls/particulars.ts';
import { hullScene, particularsTable } from './reports/hydrostatics.ts';

const SEA_WATER = 1025;

function check({ nemoh }: PanelsOptions, { environment }: DraftModel): Finding[] {
  if (!nemoh) return [];
  const { from, to } = nemoh.frequencies;
  return [
    ...(environment && !environment.water
      ? [
          {
            message: 'A case for Nemoh needs water.',
            remedy: 'Add water: { depth: … } to the environment.',
            path: ['options', 'nemoh'],
          },
        ]
      : []),
    ...(from > 0 && to >= from
      ? []
      : [{ message: 'The frequencies must be positive, and rise.', path: ['options', 'nemoh', 'frequencies'] }]),
  ];
}

function run({ options, model }: StageRequest<PanelsOptions>): StageOutput {
  const { water, gravity } = model.environment;
  const { format, mesh: whole } = checkedPanels(options, options.flip);
  const mesh = options.cut ? cutAtWaterline(whole) : whole;
  const writers = {
    stl: () => ['hull.stl', writeStl(mesh)],
    gdf: () => ['hull.gdf', writeGdf(mesh, gravity)],
    nemoh: () => ['hull.dat', writeNemohMesh(mesh)],
  };
  const files = Object.fromEntries(options.write.map((each) => writers[each]())) as Record<string, string>;
  if (options.nemoh && water) {
    const { origin, frequencies, headings } = options.nemoh;
    const spans = {
      frequencies: [frequencies.count, 2 * Math.PI * frequencies.from, 2 * Math.PI * frequencies.to],
      headings: [headings.count, headings.from, headings.to],
    };
    Object.assign(files, writeNemohCase(cutAtWaterline(whole), { ...water, gravity, origin, ...spans }));
  }
  const volume = new HullVolume([0, 0, 0], [], shellOf(mesh));
  const particulars = particularsOf(volume, upright(0), water?.density ?? SEA_WATER);
  return {
    artefacts: {
      panels: { format, panels: mesh.panels.length / 4, particulars, drawing: drawingOf(volume, upright(0)), files },
    },
  };
}

export const panels: StageDefinition<PanelsOptions> = {
  name: 'panels',
  role: 'starts',
  takes: [],
  makes: ['panels'],
  reads: ['environment.gravity', 'environment.water'],
  results: {
    format: 'The format found.',
    panels: 'The number of panels, with mirror images.',
    wet: 'wet.volume, .waterplane, .wettedArea and the other particulars of a hydrostatics stage.',
  },
  check,
  startBatch: () => run,
  view(finished) {
    const { format, panels: count, particulars } = artefactOf(finished, 'panels');
    return group({ format, panels: count, wet: group(particulars) });
  },
  headline([first]) {
    const { panels: count, particulars } = artefactOf(first, 'panels');
    return `${count} panels that displace ${rounded(particulars.volume)} m³`;
  },
  report([first]) {
    const { drawing, particulars } = artefactOf(first, 'panels');
    return [hullScene('Panels', drawing), particularsTable('Below z = 0', [particulars])];
  },
  files: (finished) => artefactOf(finished, 'panels').files,
};
