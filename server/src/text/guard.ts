/** The last defence against work that counting does not stop. Only a host can see a clock or a heap. */
export interface Guard {
  /** Gives a check to make now and then during one run. It throws `LimitReached`. */
  watchRun(): () => void;
  /** Throws `Unusable` when there is no room to read more. */
  requireMemory(): void;
  /** Gives a check to make before each of many runs whose results are kept. It throws `Unusable`. */
  watchResults(file: string): () => void;
}

const PARTS_BETWEEN_LOOKS = 2000;

let guard: Guard | undefined;
let partsLeft = PARTS_BETWEEN_LOOKS;

/** Once for a thread. Without a guard, only the counted limits hold. */
export function installGuard(hostGuard: Guard | undefined): void {
  guard = hostGuard;
}

/** Called for each part that is read from a file and kept. */
export function requireMemory(): void {
  if (--partsLeft > 0) return;
  partsLeft = PARTS_BETWEEN_LOOKS;
  guard?.requireMemory();
}

export function runGuard(): (() => void) | undefined {
  return guard?.watchRun();
}

export function resultsGuard(file: string): () => void {
  return guard?.watchResults(file) ?? (() => undefined);
}
