import { isUtf8 } from 'node:buffer';
import { Unusable } from '../text/unusable';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Bytes 0x80 to 0x9F. The rest are Latin-1's, and some Node 20 releases decode these as Latin-1 too. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-8's mark, accented letters and punctuation, as bytes. Windows-1252 would turn them into nonsense. */
const SURELY_UTF_8 = /^\xef\xbb\xbf|\xc3[\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]/;

/** Reads text as editors save it. `name` is for the refusal of anything else. */
export function decodeText(bytes: Buffer, name: string): DecodedText {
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
export function encodeText({ text, encoding, hasByteOrderMark }: DecodedText): Buffer | undefined {
  const whole = hasByteOrderMark ? `\ufeff${text}` : text;
  const bytes = encodeAs(encoding, whole);
  return decodeAs(encoding, bytes) === whole ? bytes : undefined;
}

function encodeAs(encoding: Encoding, text: string): Buffer {
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(text, 'utf8');
    case 'windows-1252': {
      const asByte = (character: string): string =>
        String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
      return Buffer.from(text.replace(/[\u0100-\uffff]/g, asByte), 'latin1');
    }
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
  }
}

function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 2);
  // Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in any script or JSON.
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00(?!00)..)/.test(start)) return 'utf-16be';
  return isUtf8(bytes) || SURELY_UTF_8.test(bytes.toString('latin1')) ? 'utf-8' : 'windows-1252';
}

function decodeAs(encoding: Encoding, bytes: Buffer): string | undefined {
  switch (encoding) {
    case 'utf-8':
      return isUtf8(bytes) ? bytes.toString('utf8') : undefined;
    case 'windows-1252':
      return bytes
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    default:
      if (bytes.length % 2 !== 0) return undefined;
      return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  }
}
