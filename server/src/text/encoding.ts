import { type Source, Unusable } from './unusable';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

export interface SizeLimit {
  readonly value: number;
  readonly label: string;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Bytes 0x80 to 0x9F. The rest are Latin-1's, and some Node 20 releases decode these as Latin-1 too. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-8's mark, accented letters and punctuation, as bytes. Windows-1252 would turn them into nonsense. */
const SURELY_UTF_8 = /^\xef\xbb\xbf|\xc3[\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]/;

/** As many as a function can safely take as arguments. */
const UNITS_AT_ONCE = 8192;

/** A file's bytes as its text. Throws `Unusable`. */
export function decodeSource(bytes: Uint8Array, name: string, limit: SizeLimit): Source & DecodedText {
  if (bytes.length > limit.value) throw tooLarge(name, limit);
  return { name, ...decodeText(bytes, name) };
}

/** In UTF-8, which takes at most three bytes for each unit of a string. */
export function isLargerThan(text: string, limit: SizeLimit): boolean {
  return text.length * 3 > limit.value && encodeAs('utf-8', text).length > limit.value;
}

export function tooLarge(name: string, limit: SizeLimit): Unusable {
  return new Unusable(`${name} is larger than ${limit.label}, which is the limit.`);
}

/** Reads text as editors save it. `name` is for the refusal of anything else. */
export function decodeText(bytes: Uint8Array, name: string): DecodedText {
  const encoding = encodingOf(bytes);
  const text = decodeAs(encoding, bytes);
  if (text === undefined) {
    throw new Unusable(`${name} is damaged, or mixes two encodings. Open it and save it again as UTF-8.`);
  }
  if (text.includes('\0') || text.startsWith('{\\rtf')) {
    throw new Unusable(
      `${name} is not plain text. Save it from a text editor as UTF-8, not from a word processor.`,
    );
  }
  if (encoding === 'windows-1252' && isOtherCodePage(text)) {
    throw new Unusable(
      `${name} seems to be saved in a code page for another alphabet, which cannot be read. Save it as UTF-8.`,
    );
  }
  const hasByteOrderMark = text.startsWith('\ufeff');
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

/** Cyrillic, Greek or Chinese comes out as runs of accented letters and signs, which no Western word has. */
function isOtherCodePage(text: string): boolean {
  return (text.match(/[\xa1-\xff]{4,}/g) ?? []).some((run) => new Set(run).size >= 4);
}

/** The inverse of `decodeText`. `undefined` if the encoding cannot hold the text. */
export function encodeText({ text, encoding, hasByteOrderMark }: DecodedText): Uint8Array | undefined {
  const whole = hasByteOrderMark ? `\ufeff${text}` : text;
  const bytes = encodeAs(encoding, whole);
  return decodeAs(encoding, bytes) === whole ? bytes : undefined;
}

function encodeAs(encoding: Encoding, text: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') {
    const asByte = (character: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
    const latin1 = text.replace(/[\u0100-\uffff]/g, asByte);
    return new Uint8Array(latin1.length).map((_, index) => latin1.charCodeAt(index));
  }
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

function encodingOf(bytes: Uint8Array): Encoding {
  const start = textOf(bytes.subarray(0, 2));
  // Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in any script or JSON.
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0])/.test(start)) return 'utf-16be';
  return decodeUtf8(bytes) !== undefined || SURELY_UTF_8.test(textOf(bytes)) ? 'utf-8' : 'windows-1252';
}

function decodeAs(encoding: Encoding, bytes: Uint8Array): string | undefined {
  if (encoding === 'utf-8') return decodeUtf8(bytes);
  if (encoding === 'windows-1252')
    return textOf(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  if (bytes.length % 2 !== 0) return undefined;
  // TextDecoder would replace half a surrogate pair, which a rewritten file must keep.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  return textOf(units.map((_, index) => view.getUint16(2 * index, encoding === 'utf-16le')));
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function textOf(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_AT_ONCE)
    text += String.fromCharCode(...units.subarray(start, start + UNITS_AT_ONCE));
  return text;
}
