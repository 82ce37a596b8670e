import { ExportMoorDynOptions, Mooring, MooringOptions, WrittenDeck } from './mooring.ts';

export * from './line-types.ts';
export * from './lines.ts';
export * from './mooring.ts';
export * from './seabed.ts';

export const lineStages = { mooring: MooringOptions, 'export-moordyn': ExportMoorDynOptions };
export const lineArtefacts = { mooring: Mooring, deck: WrittenDeck };
