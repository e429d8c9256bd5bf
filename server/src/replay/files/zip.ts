// Unpacks a workbook within the limit. The libraries' own ways allocate whatever size an archive declares.
import { Inflate } from 'fflate';
import { LIMITS } from '../../text/limits';
import { Unusable } from '../../text/unusable';

export interface ZipEntry {
  readonly path: string;
  readonly isStored: boolean;
  readonly declaredSize: number;
  readonly checksum: number;
  readonly packed: Uint8Array;
}

const END_MARK = 0x06054b50;
const ENTRY_MARK = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
/** Unpacks to 16 MiB at the very most. */
const PACKED_AT_ONCE = 16_384;

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** From the directory at the archive's end. Throws a plain `Error` if it is damaged. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== END_MARK) end--;
  if (end < 0) throw new Error('its end is missing');

  const entries: ZipEntry[] = [];
  let at = long(end + 16) === IN_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === ENTRY_MARK) {
    const extra = at + 46 + short(at + 28);
    let zip64 = extra;
    while (zip64 < extra + short(at + 30) && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let taken = 0;
    const [declaredSize = 0, packedSize = 0, local = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64
        ? Number(view.getBigUint64(zip64 + 4 + 8 * taken++, true))
        : long(at + field),
    );
    const start = local + 30 + short(local + 26) + short(local + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    entries.push({
      path,
      isStored: short(at + 10) === 0,
      declaredSize,
      checksum: long(at + 16),
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** Each entry's path and content. The declared sizes bound the work, and an entry that outgrows its own is refused. */
export function unpack(entries: readonly ZipEntry[], name: string): [string, Uint8Array][] {
  const { value, label } = LIMITS.exportBytes;
  if (entries.reduce((sum, { declaredSize }) => sum + declaredSize, 0) > value) {
    throw new Unusable(`${name} unpacks to more than ${label}, which is the limit. Save the sheet as CSV.`);
  }
  return entries.map(({ path, isStored, declaredSize, checksum, packed }) => {
    const content = new Uint8Array(declaredSize);
    let size = 0;
    const add = (chunk: Uint8Array): void => {
      if (size + chunk.length > declaredSize) {
        throw new Unusable(
          `${name} is damaged: it unpacks to more than it declares, perhaps past the limit of ${label}.`,
        );
      }
      content.set(chunk, size);
      size += chunk.length;
    };
    const inflater = new Inflate(add);
    if (isStored) add(packed);
    else {
      for (let at = 0; at < packed.length; at += PACKED_AT_ONCE)
        inflater.push(packed.subarray(at, at + PACKED_AT_ONCE), at + PACKED_AT_ONCE >= packed.length);
    }
    if (crc32(content) !== checksum) throw new Error('a part fails its checksum');
    return [path, content];
  });
}

/** fflate checks none, and a damaged byte can turn one digit into another. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (CRC_OF_BYTE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  return ~crc >>> 0;
}
