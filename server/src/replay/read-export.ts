import { decodeText, tooLarge } from '../text/encoding';
import { LIMITS } from '../text/limits';
import { Unusable } from '../text/unusable';
import type { Export, ExportOptions } from './export';
import { csvTable } from './files/csv';
import { readRest } from './files/rest';
import { readTable } from './files/read-table';
import { unreadFormat } from './files/table';
import { workbookTable } from './files/workbook';

export { Ambiguous, answered, type Candidate } from './files/ambiguous';
export { FIELDS } from './files/headers';

/**
 * The content decides the format, as a file's extension is often wrong. Throws `Unusable`, which is an `Ambiguous`
 * when an option would settle it.
 */
export async function readExport(bytes: Uint8Array, name: string, options: ExportOptions): Promise<Export> {
  if (bytes.length > LIMITS.exportBytes.value) throw tooLarge(name, LIMITS.exportBytes);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return readTable(await workbookTable(bytes, name, options), options);
  if (start === '\xd0\xcf\x11\xe0') throw unreadFormat(name, 'an old .xls workbook, or one with a password');
  if (start === '%PDF') throw unreadFormat(name, 'a PDF');
  if (start.startsWith('\x1f\x8b')) throw new Unusable(`${name} is compressed. Unpack it first.`);

  const { text } = decodeText(bytes, name);
  if (text.trim() === '') throw new Unusable(`${name} is empty.`);
  if (/^\s*<[!?a-z]/i.test(text)) throw unreadFormat(name, 'a web page or XML');
  if (options.sheet !== undefined) throw new Unusable(`${name} is not a workbook. Leave out \`--sheet\`.`);
  const isJson = /^\s*(\{|\[\s*[{\]]|\/[/*])/.test(text) || (/^\s*\[/.test(text) && /\.json$/i.test(name));
  return isJson ? readRest({ name, text }, options) : readTable(csvTable(text, name, options), options);
}
