import { plain } from '@seawright/contracts';
import { expect, it } from 'vitest';
import { decode } from './decode.ts';
import { readTable } from './table.ts';

const table = (text) => plain(readTable({ path: 't.csv', text }));

it.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffø €\r\nb')],
  ['UTF-16', Buffer.from('\ufeffø €\r\nb', 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from('ø €\nb', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from([0xf8, 0x20, 0x80, 0x0d, 0x62])],
])('decodes %s', (_, bytes) => expect(decode(bytes)).toBe('ø €\nb'));

it.each([
  ['Shift-JIS', '8b72928c', 1],
  ['GBK', 'd7aec5f6', 1],
  ['Windows-1251', 'f1e2e0ff', 1],
  ['Windows-1252', '4772f6df6520b0', 0],
])('doubts %s only if it is no Western text', (_, hex, count) => {
  const doubts = [];
  decode(Buffer.from(`610d0a622c${hex}`, 'hex'), undefined, (doubt) => doubts.push(doubt));
  expect(doubts).toMatchObject(Array(count).fill({ line: 2, column: 3 }));
});

it.each([
  'name,H [m],n\na,1.5,2\n',
  'Sea states, north\n\nname;H (m);n\n;;\na;1,5;2',
  'name\tH [m]\tn\t\n a \t1.5\t2\t\n',
])('reads table %#', (text) => expect(table(text)).toEqual([{ name: 'a', H: '1.5 m', n: 2 }]));

it.each([
  ['a,b\n1,\n', 't.csv:2:3: This row has no value for "b"'],
  ['a,b\n1,5,2\n', 'no column name'],
  ['a\tb\n1,250\t2\n', 'decimals or thousands'],
  ['1,2\n3,4\n', 'header'],
  ['a [parsec],b\n1,2\n', 'not a known unit'],
])('refuses %j', (text, message) => expect(() => table(text)).toThrow(message));
