import type { Binding } from '../names';
import type { Symbolic } from './symbolic';

export type Changes = ReadonlyMap<Binding, Symbolic>;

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
    return new Map(this.trail.slice(mark).map(({ binding }) => [binding, this.get(binding)]));
  }

  undoTo(mark: number): void {
    for (const { binding, before } of this.trail.splice(mark).reverse()) this.values[binding.slot] = before;
  }
}
