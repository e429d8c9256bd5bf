import { Term } from './term';

/** What the terms and conditions of one pass over a script share. Passes share nothing with each other. */
export class Ledger {
  // 0 and 1 are the ids of false and true.
  private ids = 2;
  /** `True` and `False` need no identity, so they all have this one. */
  readonly boolTerm = new Term(this);

  /** `stepsLeft` is the work that may go into large conditions. Small ones are always exact. */
  constructor(public stepsLeft: number) {}

  nextId(): number {
    return this.ids++;
  }
}
