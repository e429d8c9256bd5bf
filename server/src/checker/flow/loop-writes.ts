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

  private collect(body: readonly Statement[], groups: Map<Binding, string>): void {
    let run: number | undefined;
    for (const statement of body) {
      run = statement.kind === 'assignment' ? (run ?? statement.start) : undefined;
      for (const binding of namesSetBy(statement).map((name) => this.names.of(name))) {
        const place = run ?? `${statement.start} ${binding.name}`;
        if (!this.isConfined(binding)) groups.set(binding, `${groups.get(binding) ?? ''} ${place}`);
      }
      if (statement.kind === 'if') {
        for (const clause of [...statement.branches, statement.otherwise])
          this.collect(clause?.body ?? [], groups);
      } else if (statement.kind === 'for' || statement.kind === 'unsupported-statement') {
        this.collect(statement.body, groups);
      }
    }
  }

  private isConfined(binding: Binding): boolean {
    const isConfined = this.confined.get(binding) ?? isReadOnlyInItsLoops(binding);
    this.confined.set(binding, isConfined);
    return isConfined;
  }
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
