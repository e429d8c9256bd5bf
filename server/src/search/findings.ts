// Turns what a search came upon into findings: each once, shrunk, and in words.
import type { CheckedScript } from '../checker/check';
import { lengthText } from '../fixtures/time-text/length';
import { moneyText } from '../simulation/text/quantities';
import { code, listed } from '../text/phrases';
import type { Span } from '../text/span';
import { Dict } from '../values/dict';
import { toJson } from '../values/json';
import { List } from '../values/list';
import type { Value } from '../values/value';
import type { Example, Finding } from './exploration';
import { valueFor, type Choice, type Input } from './input';
import { dropAfter, priceDrops, type Drop } from './price-drops';
import { SEARCH_STEPS } from './search';
import { shrink, usualChoice, type Shows } from './shrink';
import { ORDINARY } from './texts';
import { doubtsOf, type Fault, type Trial, type Trials } from './trials';
import { wordsFor } from './words';

const MOST_FINDINGS = 30;
const RUNS_PER_FINDING = 1000;

export function findingsOf(trials: Trials, checked: CheckedScript): Finding[] {
  trials.allow(2500, SEARCH_STEPS / 4);
  const drops = checked.kind === 'rate' ? priceDrops(trials) : [];
  const findings: Finding[] = [];
  // Shrinking may come upon further faults, which join the map while it is read.
  for (const [key, witnesses] of trials.witnesses) {
    if (findings.length >= MOST_FINDINGS) break;
    const faultIn = (trial: Trial): Fault | undefined => trial.faults.find((fault) => fault.key === key);
    const shows: Shows = (trial) => faultIn(trial) !== undefined;
    const trial = smallestOf(trials, witnesses, shows);
    const fault = trial && faultIn(trial);
    if (fault) findings.push(findingOf(trials, trial, fault, shows, checked));
  }
  return [
    ...findings,
    ...drops.slice(0, MOST_FINDINGS).flatMap((drop) => dropFinding(trials, drop, checked)),
  ];
}

/** Within a budget of its own, which also covers putting it into words. */
export function smallestOf(trials: Trials, witnesses: readonly Trial[], shows: Shows): Trial | undefined {
  trials.allow(RUNS_PER_FINDING, SEARCH_STEPS / 8);
  let best: Trial | undefined;
  for (const witness of witnesses) {
    const trial = shrink(trials, witness, shows);
    if (restsOnGuess(trials, trial, shows)) continue;
    if (doubtsOf(trial).length === 0) return trial;
    best ??= trial;
  }
  return best;
}

/** Where every value of the type that we guessed for an unknown key fails alike, the guess is to blame. */
function restsOnGuess(trials: Trials, trial: Trial, shows: Shows): boolean {
  return [...trial.draft.choices].some(([input, choice]) => {
    if (input.type !== 'guess' || input.choices || input.name === 'site.resources') return false;
    const alike: readonly Choice[] =
      typeof choice === 'string'
        ? [ORDINARY, '1', ...trials.inputs.texts.slice(0, 30)]
        : typeof choice === 'number'
          ? [0, 1, 2, 100]
          : typeof choice === 'boolean'
            ? [!choice]
            : [];
    return alike.every((other) => shows(trials.vary(trial, [input, other]) ?? trial));
  });
}

export function exampleOf({ inputs }: Trials, { subject }: Trial, name: string): Example {
  return { name, subject, top: inputs.start.top };
}

function findingOf(
  trials: Trials,
  trial: Trial,
  fault: Fault,
  shows: Shows,
  checked: CheckedScript,
): Finding {
  const words = wordsFor(trials, trial, shows);
  const { script } = fault;
  const owner = script?.checked ?? checked;
  const line = `${owner.lines.lineAt(fault.at.start)}${script ? ` of ${script.name}` : ''}`;
  const span = firstLineOf(fault.at, owner);
  const what: Readonly<Record<string, string>> = {
    crash: `crashes on line ${line}. ${fault.message}`,
    'invalid-result': `gets a result from line ${line} that QReserve cannot use. ${fault.message}`,
    'conflict-loop': `never settles. ${fault.message}`,
    'negative-price': `costs ${fault.message}, which is below zero. Test the amount, and raise it to 0 or to your minimum.`,
  };
  const [doubt] = doubtsOf(trial);
  const ruleOut = entryAgainst(
    trials,
    trial,
    doubt ?? words.inputs.find(({ path }) => path.keys[0] === 'form_values'),
  );
  const isWarning = doubt !== undefined || fault.isDoubtful === true || fault.code === 'negative-price';
  return {
    ...(script ? { start: 0, end: 0, elsewhere: { ...span, script } } : span),
    code: fault.code,
    severity: isWarning ? 'warning' : 'error',
    message: `${words.subject} ${what[fault.code] ?? ''}${fault.isDoubtful ? UNKNOWN_KEY : doubtText(doubtsOf(trial), ruleOut)}`,
    examples: [exampleOf(trials, trial, words.name)],
    ruleOut:
      ruleOut ??
      entryAgainst(
        trials,
        trial,
        words.inputs.find((input) => trial.draft.choices.has(input)),
      ),
  };
}

const UNKNOWN_KEY = ' This tool does not know that key. If QReserve always gives it, set it in the fixture.';

function doubtText(doubts: readonly Input[], ruleOut: Finding['ruleOut']): string {
  if (doubts.length === 0) return '';
  const needs = `This needs ${listed([...new Set(doubts.map(({ name }) => code(name)))], 'and')} to be so, which your site may not allow.`;
  const entry =
    ruleOut && code(`"possible": {${JSON.stringify(ruleOut.path)}: ${toJson(ruleOut.value, '')}}`);
  return ` ${needs}${entry ? ` To rule it out, add ${entry} to the fixture.` : ''}`;
}

/** The entry of `possible` that allows what is usual for an input, and not what this booking has. */
function entryAgainst(trials: Trials, trial: Trial, input: Input | undefined): Finding['ruleOut'] {
  if (
    !input ||
    input.type === 'time' ||
    input.name === 'reservation.reserved_for' ||
    input.path.keys[1] === 'usergroups'
  )
    return undefined;
  const [own, usual] = [trials.choice(trial, input), usualChoice(trial, input)];
  const entry = (value: Value, path = input.name): Finding['ruleOut'] => ({ path, value });
  if (input.name.startsWith('site.')) {
    const count = trials.inputs.at('site', 'reservations', 0, 'count');
    const most = count && valueFor(count, Number(trials.choice(trial, count)) - 1);
    return input === count
      ? entry(Dict.of({ max: most }), 'site.reservations')
      : entry(false, 'site.reservations');
  }
  if (own === null) return input.type === 'flag' ? undefined : entry(true);
  if (usual === null)
    return input.path.keys[0] === 'form_values' || input.type === 'flag' ? undefined : entry(false);
  if (typeof own !== 'number' || typeof usual !== 'number' || !input.scale)
    return own === usual ? undefined : entry(new List([valueFor(input, usual)]));
  const limit = own + (own > usual ? -1 : 1) * input.scale.step;
  const value =
    input.type === 'length'
      ? lengthText(limit)
      : valueFor({ ...input, type: 'dec' }, Number(limit.toFixed(6)));
  return entry(Dict.of({ [own > usual ? 'max' : 'min']: value }));
}

function dropFinding(trials: Trials, found: Drop, checked: CheckedScript): Finding[] {
  const shows: Shows = (trial) => dropAfter(trials, trial, found.at) !== undefined;
  const smallest = smallestOf(trials, [found.shorter], shows);
  const { shorter, longer } = (smallest && dropAfter(trials, smallest, found.at)) ?? found;
  const input = trials.inputs.at('reservation', 'duration');
  if (!input || !shorter.price || !longer.price) return [];
  const [short, long] = [shorter, longer].map((trial) => lengthText(Number(trials.choice(trial, input))));
  const { rest } = wordsFor(trials, shorter, shows, input);
  const at = found.at ?? checked.script.body.at(-1) ?? { start: 0, end: 0 };
  const message =
    `A booking of ${long}${rest} costs ${moneyText(longer.price)}, less than the ${moneyText(shorter.price)} for ${short}. ` +
    'If a longer booking should never cost less, give the lower rate only to the time past the step.';
  const examples = [
    exampleOf(trials, shorter, `${short}${rest.replaceAll('`', '')}`),
    exampleOf(trials, longer, `${long}${rest.replaceAll('`', '')}`),
  ] as const;
  return [
    {
      ...firstLineOf(at, checked),
      code: 'price-drop',
      severity: 'warning',
      message,
      examples,
      ruleOut: undefined,
    },
  ];
}

function firstLineOf({ start, end }: Span, { lines }: CheckedScript): Span {
  return { start, end: Math.min(end, lines.spanOf(lines.lineAt(start)).end) };
}
