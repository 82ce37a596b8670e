import { InputError, type Problem } from '@seawright/contracts';
import { isUtf8 } from 'node:buffer';
import singleByte from 'iconv-lite/encodings/sbcs-data-generated.js';
import { isWorkbook, sheetText } from './xlsx.ts';
import { binaryStlAsText } from './meshes/binary-stl.ts';

const SNIFFED_BYTES = 400;
/** How an .xls file starts, and an .xlsx file under a password. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

/** Western text does not have these: three bytes beyond ASCII in a row, two Shift-JIS characters, or a piece of UTF-8. */
const OTHER_CODE_PAGE = /[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\xff]){2}|[\xc2\xc3][\x80-\xbf]/;

type Doubt = (problem: Problem) => void;

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of mostly Latin text. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'little';
  return zeros(0) > head.length / 4 ? 'big' : undefined;
}

// Node 20's own decoder takes Windows-1252 for Latin-1, and loses the euro sign and the dashes.
function windows1252(bytes: Buffer, doubt?: Doubt): string {
  const text = bytes.toString('latin1');
  const foreign = text.search(OTHER_CODE_PAGE);
  if (foreign >= 0) {
    const lines = text.slice(0, foreign).split(/\r*\n|\r/);
    doubt?.({
      line: lines.length,
      column: lines[lines.length - 1].length + 1,
      message: 'The file is not in UTF-8, and is read as Windows-1252, but this text seems to be in another code page.',
      remedy: 'Save it as UTF-8, or its names will be garbled.',
    });
  }
  return text.replace(/[\x80-\xff]/g, (byte) => singleByte.windows1252.chars[byte.charCodeAt(0) - 0x80]);
}

function characters(bytes: Buffer, doubt?: Doubt): string {
  const order = utf16Order(bytes);
  if (!order) return isUtf8(bytes) ? bytes.toString('utf8') : windows1252(bytes, doubt);
  const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return (order === 'big' ? pairs.swap16() : pairs).toString('utf16le');
}

/** A text file as UTF-8, UTF-16 or else Windows-1252, or a sheet of a workbook, with line feeds for any line ending. */
export function decode(bytes: Uint8Array, sheet?: string, doubt?: Doubt): string {
  const mesh = binaryStlAsText(bytes);
  if (mesh !== undefined) return mesh;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE))
    throw new InputError([
      { message: 'The workbook is of the old .xls kind, or has a password.', remedy: 'Save it as .xlsx, without one.' },
    ]);
  return (isWorkbook(bytes) ? sheetText(bytes, sheet) : characters(buffer, doubt))
    .replace(/^\ufeff+/, '')
    .replace(/\r*\n|\r/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replaceAll('\u2212', '-')
    .replaceAll('\x1a', '');
}
