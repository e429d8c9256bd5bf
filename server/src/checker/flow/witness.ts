import { abridged, code, listed } from '../../text/phrases';
import { type Span, textOf } from '../../text/span';
import { and, type Condition, type Decision, type Question, type Stretch, type Subject } from './condition';
import { EARLIER_PASS_TOPIC, KEY_TOPIC } from './questions';

interface Answer {
  readonly question: Question;
  readonly stretches: readonly Stretch[];
}

/** Picks the questions that a witness may not rest on, besides the untracked ones. */
export type Doubt = (question: Question) => boolean;

const MOST_PHRASES = 3;

/**
 * Words one way in which a run on `path` meets `fault`: `` when `hours` is exactly 2``, with a leading space,
 * or nothing if there is nothing useful to say. `undefined` if we know of no such run.
 */
export function witness(
  fault: Condition,
  path: Condition,
  source: string,
  doubts?: Doubt,
): string | undefined {
  const answers = shortestRoute(and(fault, path), new Map(), doubts);
  if (!answers) return undefined;
  const relevant = questionsIn(fault);
  const bearing = answers.filter(({ question }) => relevant.has(question));
  const shown = phrasesOf(bearing, source).slice(0, MOST_PHRASES).reverse();
  return shown.length > 0 ? ` when ${listed(shown, 'and')}` : '';
}

/** Doubts the questions whose answers may be tied to the fault in a way that we have not followed. */
export function untiedTo(fault: Condition): Doubt {
  const own = questionsIn(fault);
  // A search of a list may show that some pass of a loop over it sets the variable.
  const restsOnLoop = [...own].some(({ topic }) => topic.startsWith(EARLIER_PASS_TOPIC));
  return ({ isLoose, terms }) =>
    isLoose || terms.some((term) => term.isLoose || (restsOnLoop && term.isSearched));
}

export function worded<At extends Span>(at: At, reworded: Subject['reworded']): At & Subject {
  return { ...at, reworded };
}

/**
 * One piece of text may stand for several values: a test in a function, say, for each row that `find` tries.
 * Only the latest is worded, as two would seem to contradict each other.
 */
function phrasesOf(answers: readonly Answer[], source: string): string[] {
  const phrases = new Map<string, string>();
  for (const { question, stretches } of answers) {
    const about = question.topic.startsWith(KEY_TOPIC) ? [question.topic] : [];
    const phrase = question.wording?.(stretches, (subject: Subject) => {
      const text = code(abridged(textOf(source, subject), 60));
      const quoted = subject.reworded?.(text) ?? text;
      about.push(quoted);
      return quoted;
    });
    const key = about.sort().join();
    if (phrase && !phrases.has(key)) phrases.set(key, phrase);
  }
  return [...phrases.values()];
}

function shortestRoute(
  condition: Condition,
  known: Map<Decision, Answer[] | undefined>,
  doubts: Doubt | undefined,
): Answer[] | undefined {
  if (typeof condition === 'boolean') return condition ? [] : undefined;
  if (known.has(condition)) return known.get(condition);
  if (doubts?.(condition.question)) {
    // Only a run that gets there whatever the answer will do.
    known.set(condition, shortestRoute(condition.branches.reduce(and), known, doubts));
    return known.get(condition);
  }
  let best: Answer[] | undefined;
  for (const branch of condition.question.isUntracked ? [] : new Set(condition.branches)) {
    const rest = shortestRoute(branch, known, doubts);
    if (rest && rest.length + 1 < (best?.length ?? Infinity))
      best = [answerLeadingTo(branch, condition), ...rest];
  }
  known.set(condition, best);
  return best;
}

function answerLeadingTo(branch: Condition, { question, cuts, branches }: Decision): Answer {
  const stretches = branches.flatMap((other, index) =>
    other === branch ? [{ from: cuts[index - 1], to: cuts[index] }] : [],
  );
  return { question, stretches };
}

function questionsIn(condition: Condition): Set<Question> {
  // A set's loop also visits what is added on the way.
  const parts = new Set([condition]);
  const questions = new Set<Question>();
  for (const part of parts) {
    if (typeof part === 'boolean') continue;
    questions.add(part.question);
    for (const branch of part.branches) parts.add(branch);
  }
  return questions;
}
