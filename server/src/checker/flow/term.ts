import type { Range } from '../types/type';
import type { ClockPart } from './clock-parts';
import { Question } from './condition';
import type { Ledger } from './ledger';

/**
 * The identity of a value. sneq is pure, so the same operation on the same terms gives the same term, and a
 * test that is repeated asks the same question.
 */
export class Term {
  readonly id: number;
  /** Set if the value is `base × scale + offset`, so that tests on hours and on seconds agree. */
  linear:
    | { readonly base: Term; readonly range: Range; readonly scale: number; readonly offset: number }
    | undefined;
  /** For a dict made by a merge: the dict that it takes QReserve's keys from. */
  underlying: Term | undefined;
  /** For a list that has an item for each of another's. */
  sameSizeAs: Term | undefined;
  /** For what stands in for the result of a sure crash, which no run ever holds. */
  isCrashed = false;
  /** The call, such as one of `datetime.info`, that the value is worked out from. */
  dateCall: Term | undefined;
  /** For a value that is read straight off a datetime. */
  clockPart: ClockPart | undefined;
  /** For a value that has lost its ties to others, so that a test of it may rule out more than we see. */
  isLoose = false;
  /** For what `find` or `filter` gives, and what is worked out from that. */
  isSearched = false;
  private derived: Map<string | number, Term> | undefined;
  private questions: Map<string, Question> | undefined;

  constructor(readonly ledger: Ledger) {
    this.id = ledger.nextId();
  }

  derive(operation: string | number): Term {
    const term = this.derived?.get(operation) ?? new Term(this.ledger);
    term.dateCall ??= this.dateCall;
    term.isLoose ||= this.isLoose;
    term.isSearched ||= this.isSearched;
    (this.derived ??= new Map()).set(operation, term);
    return term;
  }

  question(topic: string, range: Range): Question {
    const known = this.questions?.get(topic);
    if (known) return known;
    const question = new Question(this.ledger, range);
    question.terms = [this];
    question.topic = topic;
    (this.questions ??= new Map()).set(topic, question);
    return question;
  }

  hasDerived(operation: string): boolean {
    return this.derived?.has(operation) ?? false;
  }

  wasAsked(topic: string): boolean {
    return this.questions?.has(topic) ?? false;
  }
}
