import { abridged, code, listed } from '../../text/phrases';
import { type Span, textOf } from '../../text/span';
import { and, type Condition, type Decision, type Question, type Stretch, type Subject } from './condition';

interface Answer {
  readonly question: Question;
  readonly stretches: readonly Stretch[];
}

const MOST_PHRASES = 3;

/**
 * Words one way in which a run on `path` meets `fault`: `` when `hours` is exactly 2``, with a leading space,
 * or nothing if there is nothing useful to say. `undefined` if we know of no such run.
 */
export function witness(fault: Condition, path: Condition, source: string): string | undefined {
  const answers = shortestRoute(and(fault, path), new Map());
  if (!answers) return undefined;
  const relevant = questionsIn(fault, new Set(), new Set());
  const quote = (subject: Subject): string => {
    const quoted = code(abridged(textOf(source, subject), 60));
    return subject.reworded?.(quoted) ?? quoted;
  };
  const phrases = answers
    .filter(({ question }) => relevant.has(question))
    .flatMap(({ question, stretches }) => question.phrase?.(stretches, quote) || []);
  const shown = [...new Set(phrases)].slice(0, MOST_PHRASES).reverse();
  return shown.length > 0 ? ` when ${listed(shown, 'and')}` : '';
}

export function worded<At extends Span>(at: At, reworded: Subject['reworded']): At & Subject {
  return { ...at, reworded };
}

function shortestRoute(
  condition: Condition,
  known: Map<Decision, Answer[] | undefined>,
): Answer[] | undefined {
  if (typeof condition === 'boolean') return condition ? [] : undefined;
  if (known.has(condition)) return known.get(condition);
  let best: Answer[] | undefined;
  for (const branch of condition.question.vague ? [] : new Set(condition.branches)) {
    const rest = shortestRoute(branch, known);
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

function questionsIn(condition: Condition, found: Set<Question>, seen: Set<Decision>): Set<Question> {
  if (typeof condition === 'boolean' || seen.has(condition)) return found;
  seen.add(condition);
  found.add(condition.question);
  for (const branch of condition.branches) questionsIn(branch, found, seen);
  return found;
}
