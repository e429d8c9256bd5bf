// A script and its fixture, as the text after a link's `#`.
import lzString from 'lz-string';
import { Unusable } from '../../server/src/text/unusable';
import type { Work } from '../work';

type Linked = Pick<Work, 'script' | 'fixture'>;

/** This also bounds what a link can unpack to, which grows with the square of its length. */
const MOST_PACKED = 16_000;
const MOST_UNPACKED = 500_000;
const CHECKSUM_LENGTH = 8;

/** Throws `Unusable`. */
export function packLink({ script, fixture }: Linked): string {
  const json = JSON.stringify([script, fixture]);
  const packed =
    json.length > MOST_UNPACKED ? undefined : lzString.compressToEncodedURIComponent(checksum(json) + json);
  if (packed === undefined || packed.length > MOST_PACKED)
    throw new Unusable(
      'This script and its cases are too long for a link. Download them, and send the files.',
    );
  return packed;
}

/** Throws `Unusable`. */
export function unpackLink(link: string): Linked {
  // Some mail programs escape these two.
  const packed = link.replace(/%2B/gi, '+').replace(/%24/g, '$');
  const text = packed.length > MOST_PACKED ? undefined : unpack(packed);
  if (text === undefined || text.length > MOST_UNPACKED + CHECKSUM_LENGTH)
    throw new Unusable('This link is too long to open. Ask its sender for the files.');
  const json = text.slice(CHECKSUM_LENGTH);
  const parts = text.startsWith(checksum(json)) ? parse(json) : undefined;
  const [script, fixture] = Array.isArray(parts) ? (parts as unknown[]) : [];
  if (typeof script === 'string' && typeof fixture === 'string') return { script, fixture };
  throw new Unusable('This link is damaged or cut short. Ask its sender for it again.');
}

/** Given damaged text, lz-string returns null or stumbles. */
function unpack(packed: string): string {
  try {
    return lzString.decompressFromEncodedURIComponent(packed) ?? '';
  } catch (error) {
    if (error instanceof TypeError) return '';
    throw error;
  }
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** FNV-1a. Without it, one wrong character could unpack to a slightly different script. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}
