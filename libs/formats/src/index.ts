import type { FileReaders } from '@seawright/contracts';
import { decode } from './decode.ts';
import { frame3dd } from './frame3dd/frame3dd.ts';
import { moorDyn } from './moordyn/moordyn.ts';
import { subDyn } from './subdyn/subdyn.ts';
import { readTable } from './table.ts';

export const fileReaders: FileReaders = { decode, readTable, decks: [frame3dd, moorDyn, subDyn] };
