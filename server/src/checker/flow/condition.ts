import type { Span } from '../../text/span';
import type { Range } from '../types/type';
import type { Ledger } from './ledger';
import type { Term } from './term';

// A condition is a set of possible runs, held as a decision diagram over number lines. Equal conditions are
// one object, and only `false` is impossible, so "do these tests cover every value?" is a comparison.

export type Condition = boolean | Decision;

export interface Decision {
  readonly id: number;
  readonly question: Question;
  /** In rising order. They split the question's answers into one stretch for each branch. */
  readonly cuts: readonly Cut[];
  readonly branches: readonly Condition[];
  readonly depth: number;
  negation?: Condition;
}

/** A point just before a number, or just after it. */
export interface Cut {
  readonly at: number;
  readonly after: boolean;
}

/** The answers between two cuts. An absent one is the end of the line. */
export interface Stretch {
  readonly from: Cut | undefined;
  readonly to: Cut | undefined;
}

/** The text that a message quotes for a value. */
export interface Subject extends Span {
  /** For a value that the text only leads to. */
  readonly reworded?: (quoted: string) => string;
}

/** Empty if there is nothing useful to say. */
export type AnswerWording = (answers: readonly Stretch[], quote: (subject: Subject) => string) => string;

/** Something that is not known before a run, with numbers for its possible answers. */
export class Question {
  /** Newer questions are asked first, so adding a new test to a long condition is one step. */
  readonly order: number;
  readonly decisions = new Map<string, Decision>();
  /** Words its answers for a message. */
  wording: AnswerWording | undefined;
  /** The values that it is about, and what it asks of them. */
  terms: readonly Term[] = [];
  topic = '';
  /** Set if it picks among the types of a stored value, which has lost its ties to other values. */
  isLoose = false;
  /** For a question about text: the number of each text that the value is compared with. */
  texts: Map<string, number> | undefined;

  /** An untracked question stands for something that we could not follow. No warning rests on one. */
  constructor(
    readonly ledger: Ledger,
    readonly range: Range,
    readonly isUntracked = false,
  ) {
    this.order = ledger.nextId();
  }
}

export const YES_OR_NO: Range = { minimum: 0, maximum: 1, whole: true };

// Past these a condition becomes untracked, which keeps checking in proportion to the script.
const MOST_DEPTH = 64;
const MOST_CUTS = 128;
const MOST_STEPS = 500;
const MOST_STEPS_ONCE_SPENT = 6;

export function untracked(ledger: Ledger): Condition {
  return beyond(new Question(ledger, YES_OR_NO, true), { at: 0, after: true });
}

/** That the answer lies past the cut. */
export function beyond(question: Question, { at, after }: Cut): Condition {
  const { minimum, maximum, whole } = question.range;
  // Whole answers are cut only before whole numbers, so that no stretch is empty.
  const cut = whole ? { at: after ? Math.floor(at) + 1 : Math.ceil(at), after: false } : { at, after };
  if (cut.after ? cut.at < minimum : cut.at <= minimum) return true;
  if (cut.after ? cut.at >= maximum : cut.at > maximum) return false;
  return decide(question, [cut], [false, true]);
}

export function exactly(question: Question, at: number): Condition {
  return and(beyond(question, { at, after: false }), not(beyond(question, { at, after: true })));
}

export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  condition.negation ??= decide(condition.question, condition.cuts, condition.branches.map(not));
  return condition.negation;
}

export function and(a: Condition, b: Condition): Condition {
  return shortcut(false, a, b) ?? combineOrGiveUp(false, a as Decision, b as Decision);
}

export function or(a: Condition, b: Condition): Condition {
  return shortcut(true, a, b) ?? combineOrGiveUp(true, a as Decision, b as Decision);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return conditions.reduce(or, false);
}

export function idOf(condition: Condition): number {
  return typeof condition === 'boolean' ? Number(condition) : condition.id;
}

/** `decisive` is the value that settles the matter: false for `and`, true for `or`. */
function shortcut(decisive: boolean, a: Condition, b: Condition): Condition | undefined {
  if (typeof a === 'boolean') return a === decisive ? a : b;
  if (typeof b === 'boolean') return b === decisive ? b : a;
  if (a.negation === b || b.negation === a) return decisive;
  return a === b ? a : undefined;
}

/** For two conditions that no shortcut settles, so neither is a boolean. */
function combineOrGiveUp(decisive: boolean, a: Decision, b: Decision): Condition {
  const { ledger } = a.question;
  const steps = ledger.stepsLeft > 0 ? MOST_STEPS : MOST_STEPS_ONCE_SPENT;
  return combine(decisive, a, b, { steps, done: new Map() }) ?? untracked(ledger);
}

/** `undefined` if the result would be too large. */
function combine(
  decisive: boolean,
  a: Condition,
  b: Condition,
  work: { steps: number; done: Map<string, Condition> },
): Condition | undefined {
  const quick = shortcut(decisive, a, b);
  if (quick !== undefined || typeof a === 'boolean' || typeof b === 'boolean') return quick;
  const key = `${a.id} ${b.id}`;
  const known = work.done.get(key);
  if (known !== undefined || --work.steps < 0) return known;
  a.question.ledger.stepsLeft--;
  const question = a.question.order > b.question.order ? a.question : b.question;
  const left = a.question === question ? a : { cuts: [], branches: [a] };
  const right = b.question === question ? b : { cuts: [], branches: [b] };
  const cuts: Cut[] = [];
  const branches: Condition[] = [];
  for (let i = 0, j = 0; ;) {
    const branch = combine(decisive, left.branches[i] ?? false, right.branches[j] ?? false, work);
    if (branch === undefined) return undefined;
    if (branch === branches.at(-1)) cuts.pop();
    else branches.push(branch);
    const first = earlier(left.cuts[i], right.cuts[j]);
    if (!first) break;
    cuts.push(first);
    if (isSameCut(first, left.cuts[i])) i++;
    if (isSameCut(first, right.cuts[j])) j++;
  }
  const result = decide(question, cuts, branches);
  if (cuts.length > MOST_CUTS || depthOf(result) > MOST_DEPTH) return undefined;
  work.done.set(key, result);
  return result;
}

function earlier(a: Cut | undefined, b: Cut | undefined): Cut | undefined {
  if (!a || !b) return a ?? b;
  return a.at < b.at || (a.at === b.at && !a.after) ? a : b;
}

function isSameCut(a: Cut, b: Cut | undefined): boolean {
  return a.at === b?.at && a.after === b.after;
}

function depthOf(condition: Condition): number {
  return typeof condition === 'boolean' ? 0 : condition.depth;
}

function decide(question: Question, cuts: readonly Cut[], branches: readonly Condition[]): Condition {
  if (cuts.length === 0) return branches[0] ?? false;
  let key = '';
  for (const { at, after } of cuts) key += after ? `${at}>` : `${at}<`;
  for (const branch of branches) key += ` ${idOf(branch)}`;
  const known = question.decisions.get(key);
  if (known) return known;
  const depth = 1 + Math.max(...branches.map(depthOf));
  const decision = { id: question.ledger.nextId(), question, cuts, branches, depth };
  question.decisions.set(key, decision);
  return decision;
}
