import type { Binding } from '../names';
import type { Symbolic } from './symbolic';

export type Changes = ReadonlyMap<Binding, Symbolic>;

const NO_CHANGES: Changes = new Map();

/** The variables of one call. A branch is tried and then undone, so it costs only what it changes. */
export class Variables {
  private readonly values: (Symbolic | undefined)[] = [];
  private readonly trail: { readonly binding: Binding; readonly before: Symbolic | undefined }[] = [];

  constructor(private readonly unset: Symbolic) {}

  get(binding: Binding): Symbolic {
    return this.values[binding.slot] ?? this.unset;
  }

  set(binding: Binding, value: Symbolic): void {
    this.trail.push({ binding, before: this.values[binding.slot] });
    this.values[binding.slot] = value;
  }

  mark(): number {
    return this.trail.length;
  }

  changesSince(mark: number): Changes {
    if (mark === this.trail.length) return NO_CHANGES;
    return new Map(this.trail.slice(mark).map(({ binding }) => [binding, this.get(binding)]));
  }

  undoTo(mark: number): void {
    while (this.trail.length > mark) {
      const last = this.trail.pop();
      if (last) this.values[last.binding.slot] = last.before;
    }
  }
}
