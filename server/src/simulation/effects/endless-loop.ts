import { partsOf, resourceIdOf, unitsOf } from '../../platform/libraries/site';
import type { Problem } from '../../platform/world';
import { code, listed } from '../../text/phrases';
import type { Span } from '../../text/span';
import { equal } from '../../values/compare';
import type { Dict } from '../../values/dict';
import { List } from '../../values/list';
import type { Value } from '../../values/value';
import type { Changes } from './booking-changes';
import type { Runner, ScriptRunner } from './runner';

/** What one round's `Exception` asked for, with the booking before and after. */
export interface Request {
  readonly script: ScriptRunner;
  readonly at: Span;
  readonly changes: Changes;
  readonly before: Dict;
  readonly after: Dict;
}

type Field = keyof Changes;

const FIELDS: readonly Field[] = ['start', 'end', 'reservables', 'note', 'purpose'];

export function endlessLoop(requests: readonly Request[], runner: Runner): Problem {
  // The first rounds may make changes that settle, and the last alone would miss two lines that undo each other.
  const late = requests.slice(requests.length / 2);
  const set = FIELDS.filter((field) => late.some(({ changes }) => changes[field] !== undefined));
  const changing = set.filter((field) =>
    late.some(({ before, after }) => !equal(valueOf(field, before), valueOf(field, after))),
  );
  const scripts = [runner, ...runner.others].filter((each) => late.some(({ script }) => script === each));
  const linesIn = (each: ScriptRunner): string[] => {
    const numbers = late.filter(({ script }) => script === each).map(({ at }) => each.lines.lineAt(at.start));
    const file = runner.others.length > 0 ? ` of ${each.path}` : '';
    return [...new Set(numbers)].sort((a, b) => a - b).map((line) => `line ${line}${file}`);
  };
  const where = listed(scripts.flatMap(linesIn), 'and');
  const who =
    runner.others.length > 0
      ? listed(
          scripts.map(({ path }) => path),
          'and',
        )
      : 'The script';
  const forEver = `after ${requests.length} rounds, so QReserve would check the booking for ever.`;
  const cause =
    changing.length > 0
      ? `It keeps changing ${listed(changing.map(code), 'and')}, on ${where}.`
      : `On ${where} it sets ${listed(set.map(code), 'and')} to what the booking already has, which starts another round too.`;
  const message =
    scripts.length > 1
      ? `${who} still undo each other's changes ${forEver} They keep setting ${listed(set.map(code), 'and')}, on ${where}. ` +
        'Let one of them accept what the other sets, and `return True` for it.'
      : `${who} still asks for changes ${forEver} ${cause} ` +
        'Before the `Exception`, test whether the booking is already as you want it, and if so `return True`.';
  const own = late.findLast(({ script }) => script === runner);
  return {
    code: 'conflict-loop',
    severity: 'error',
    message,
    ...(own && runner.lines.positionAt(own.at.start)),
  };
}

function valueOf(field: Field, booking: Dict): Value {
  if (field !== 'reservables') return booking.get(field) ?? null;
  return new List(
    partsOf(booking).flatMap((part) => [
      resourceIdOf(part) ?? null,
      unitsOf(part),
      part.get('rate_id') ?? null,
    ]),
  );
}
