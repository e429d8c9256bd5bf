// Words that look alike on purpose, as the rows of one table do: `Sunday` and `Monday`, `tier1` and `tier4`.

interface Member {
  readonly series: string;
  readonly place: number;
}

const CALENDAR: Readonly<Record<string, readonly string[]>> = {
  weekday: 'monday tuesday wednesday thursday friday saturday sunday'.split(' '),
  month: 'january february march april may june july august september october november december'.split(' '),
};

const CONTRASTS: readonly (readonly string[])[] = [
  'a b c d e f g h i j k l m n o p q r s t u v w x y z',
  'i ii iii iv v vi vii viii ix x',
  'xs s m l xl xxl',
  'am pm',
  'in out',
  'on off',
  'min max',
  'minimum maximum',
  'internal external',
  'indoor outdoor',
  'weekday weekend',
].map((words) => words.split(' '));

/** The day or month that a word spells, in full or cut short. */
function calendarMember(word: string): Member | undefined {
  const start = word.toLowerCase().replace(/\.$/, '');
  if (start.length < 2) return undefined;
  const [member, another] = Object.entries(CALENDAR).flatMap(([series, names]) =>
    names.flatMap((name, place) => (name.startsWith(start) ? [{ series, place }] : [])),
  );
  return another ? undefined : member;
}

/** The candidate that names the same day or month at another length, as `Saturday` does for `Sat`. */
export function sameDayOrMonth(word: string, candidates: readonly string[]): string | undefined {
  const member = calendarMember(word);
  if (!member) return undefined;
  return candidates.find((candidate) => {
    const other = calendarMember(candidate);
    return candidate !== word && other?.series === member.series && other.place === member.place;
  });
}

/** Whether the two name different members of a series, so that neither is a slip for the other. */
export function areSiblings(a: string, b: string): boolean {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.some((part, index) => contrasts(part, theirs[index] ?? part));
}

/** `room`, `b` and `12` for `roomB_12`. */
function partsOf(text: string): string[] {
  const parts = text.match(/\d+(?:\.\d+)?|\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*/gu) ?? [];
  return parts.map((part) => part.toLowerCase());
}

function contrasts(a: string, b: string): boolean {
  if (a === b) return false;
  if (/^\d/.test(a) && /^\d/.test(b)) return Number(a) !== Number(b);
  const [ours, theirs] = [calendarMember(a), calendarMember(b)];
  if (ours && theirs) return ours.series === theirs.series && ours.place !== theirs.place;
  return CONTRASTS.some((words) => words.includes(a) && words.includes(b));
}
