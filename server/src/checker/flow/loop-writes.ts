import type { For, Statement } from '../../syntax/ast';
import { type Binding, type Names, namesSetBy } from '../names';

/** The variables that each loop can carry from one pass to the next, or out of the loop. */
export class LoopWrites {
  private readonly byLoop = new Map<For, Map<Binding, string>>();
  private readonly confined = new Map<Binding, boolean>();

  constructor(private readonly names: Names) {}

  /**
   * Each comes with a name for the runs of assignments that set it. Variables with the same name here are
   * always set together, as in `found = True` followed by `match = item`.
   */
  of(loop: For): ReadonlyMap<Binding, string> {
    const known = this.byLoop.get(loop);
    if (known) return known;
    const groups = new Map<Binding, string>();
    this.collect([loop], groups);
    this.byLoop.set(loop, groups);
    return groups;
  }

  /** Tells whether the block may be left by `break` or `continue`, which ends a run. */
  private collect(body: readonly Statement[], groups: Map<Binding, string>): boolean {
    let run: number | undefined;
    let mayJump = false;
    for (const statement of body) {
      run ??= statement.start;
      for (const binding of namesSetBy(statement).map((name) => this.names.of(name))) {
        const place = statement.kind === 'assignment' ? run : `${statement.start} ${binding.name}`;
        if (!this.isConfined(binding)) groups.set(binding, `${groups.get(binding) ?? ''} ${place}`);
      }
      const jumps = blocksOf(statement).map((block) => this.collect(block, groups));
      if (statement.kind === 'break' || statement.kind === 'continue' || jumps.includes(true)) {
        run = undefined;
        mayJump = true;
      }
    }
    return mayJump;
  }

  private isConfined(binding: Binding): boolean {
    const isConfined = this.confined.get(binding) ?? isReadOnlyInItsLoops(binding);
    this.confined.set(binding, isConfined);
    return isConfined;
  }
}

function blocksOf(statement: Statement): (readonly Statement[])[] {
  if (statement.kind === 'if')
    return [...statement.branches, statement.otherwise].map((clause) => clause?.body ?? []);
  return statement.kind === 'for' || statement.kind === 'unsupported-statement' ? [statement.body] : [];
}

/** Most loop variables are: what such a one is left holding never matters. */
function isReadOnlyInItsLoops({ writes, reads }: Binding): boolean {
  if (!writes.every(({ node }) => node.kind === 'for')) return false;
  let latest = -1;
  return reads.every(({ name }) => {
    while ((writes[latest + 1]?.name.start ?? Infinity) < name.start) latest++;
    const loop = writes[latest]?.node;
    return loop?.kind === 'for' && name.start >= loop.headerEnd && name.end <= loop.end;
  });
}
