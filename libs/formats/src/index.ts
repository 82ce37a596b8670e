import type { FileReaders } from '@seawright/contracts';
import { decode } from './decode.ts';
import { frame3dd } from './frame3dd/frame3dd.ts';
import { moorDyn } from './moordyn/moordyn.ts';
import { moody } from './moody/moody.ts';
import { subDyn } from './subdyn/subdyn.ts';
import { readTable } from './table.ts';

export const fileReaders: FileReaders = { decode, readTable, decks: [moody, frame3dd, moorDyn, subDyn] };
