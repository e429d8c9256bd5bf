import { type Kind, KINDS, type ContextVariable } from '../platform/kinds';
import type { Call, Script } from '../syntax/ast';
import { Lines } from '../text/lines';
import { type Directive, directivesOf } from './directives';
import type { CheckerConfig } from './config';
import { returnedExceptions } from './exceptions';
import { type DetectedKind, detectKind } from './kind-detection';
import { Libraries } from './libraries';
import { Names } from './names';
import { NodeIndex } from './node-index';

export interface CheckOptions {
  readonly fileName?: string;
  /** Overrides detection. */
  readonly kind?: Kind;
  readonly config?: CheckerConfig;
}

/** A script with everything that is known before types are: its kind, and what each name means. */
export interface ResolvedScript extends DetectedKind {
  readonly script: Script;
  readonly lines: Lines;
  readonly nodes: NodeIndex;
  readonly names: Names;
  readonly directives: readonly Directive[];
  readonly libraries: Libraries;
  /** The context variables that some run of this script has. */
  readonly context: ReadonlyMap<string, ContextVariable>;
  /** The `Exception(...)` calls that are returned, as they must be. */
  readonly raises: ReadonlySet<Call>;
}

export function resolve(script: Script, { fileName, kind, config }: CheckOptions): ResolvedScript {
  const evidence = {
    script,
    nodes: new NodeIndex(script.body),
    names: new Names(script.body),
    directives: directivesOf(script),
  };
  const detected = detectKind(evidence, kind, fileName);
  return {
    ...evidence,
    ...detected,
    lines: new Lines(script.text),
    libraries: new Libraries(config?.functions ?? new Map()),
    context: KINDS[detected.kind].context,
    raises: new Set(
      evidence.nodes.all('return').flatMap(({ value }) => returnedExceptions(value, evidence.names)),
    ),
  };
}
