// Apart from `run`, and light, as every command loads it.
import { InvalidArgumentError } from 'commander';
import type { ValueSetting } from '../fixtures/settings';

export function withSetting(pair: string, earlier: readonly ValueSetting[] = []): ValueSetting[] {
  const cut = pair.indexOf('=');
  const path = pair.slice(0, Math.max(cut, 0)).trim();
  if (path === '')
    throw new InvalidArgumentError(
      'Write a path and a value, as in --set duration=5h or --set "start=Saturday 10:00".',
    );
  return [...earlier, [path, pair.slice(cut + 1)]];
}
