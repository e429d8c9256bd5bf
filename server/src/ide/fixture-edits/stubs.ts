import type { CheckedScript } from '../../checker/check';
import { wholeAttributes } from '../../checker/libraries';
import { type Json, memberOf } from '../../fixtures/json';
import { changeChildren, layoutOf } from '../../fixtures/json-edits';
import { filled, sampleAt } from '../../fixtures/sample';
import { type Span, type TextEdit, touches } from '../../text/span';
import type { DateTime } from '../../values/datetime';
import { Dict } from '../../values/dict';

/** The library function at the offset, if only a stub can answer it here. */
export function unansweredFunction({ nodes, libraries }: CheckedScript, { start }: Span): string | undefined {
  return wholeAttributes(nodes)
    .filter((node) => touches(node, start))
    .map((node) => libraries.nameOf(node))
    .find((name) => name !== undefined && !name.endsWith('.') && !libraries.functions.get(name)?.run);
}

/** Adds a stub with a blank answer to a fixture. No edits if it has one, or has no place for one. */
export function addStub(
  { libraries }: CheckedScript,
  name: string,
  fixture: Json,
  now: DateTime,
): TextEdit[] {
  const shape = libraries.functions.get(name)?.returns;
  const stub = Dict.of({ returns: shape ? filled(undefined, shape, sampleAt(now)) : null });
  const stubs = memberOf(fixture, 'stubs');
  if ((stubs ?? fixture).type !== 'object' || memberOf(stubs, name)) return [];
  const addition = stubs ? ([name, stub] as const) : (['stubs', Dict.from([[name, stub]])] as const);
  return changeChildren(stubs ?? fixture, new Set(), [addition], layoutOf(fixture.source.text));
}
