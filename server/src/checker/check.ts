import type { Expression } from '../syntax/ast';
import { parse } from '../syntax/parse';
import type { Level } from './config';
import type { Diagnostic } from './diagnostic';
import { Inference } from './flow/infer';
import { type CheckOptions, resolve } from './resolved-script';
import type { Analysis, FollowedScript, Rule } from './rule';
import { RULES } from './rules';
import { brokenLines, isSilenced, silencedLines } from './silence';
import type { Type } from './types/type';
import { allUnsetReads } from './unset-names';

export type { CheckOptions };

export interface CheckedScript extends FollowedScript {
  /** In source order, at the levels that the configuration gives, without those that are silenced. */
  readonly diagnostics: readonly Diagnostic[];
  /** The first fault that keeps a run from starting, whether or not it is shown. */
  readonly refusal: Diagnostic | undefined;
  typeOf(node: Expression): Type;
}

type Faults = Pick<CheckedScript, 'diagnostics' | 'refusal'>;

/**
 * Checks any text. The parser must have been loaded.
 * The rules run when their findings are first asked for, as completion needs none.
 */
export function check(text: string, options: CheckOptions = {}): CheckedScript {
  const resolved = resolve(parse(text), options);
  const analysis = { ...resolved, inference: new Inference(resolved) };
  let faults: Faults | undefined;
  return {
    ...analysis,
    get diagnostics() {
      return (faults ??= faultsIn(analysis, options)).diagnostics;
    },
    get refusal() {
      return (faults ??= faultsIn(analysis, options)).refusal;
    },
    typeOf: (node) => analysis.inference.typeOf(node),
  };
}

function faultsIn(script: FollowedScript, options: CheckOptions): Faults {
  const unset = allUnsetReads(script);
  const analysis: Analysis = {
    ...script,
    unsetReads: (...reasons) => unset.filter(({ reason }) => reasons.includes(reason)),
  };
  const broken = brokenLines(analysis);
  // What a statement with a syntax error means is a guess, and so is which names the script uses.
  const isGuess = ({ code, severity, start }: Diagnostic): boolean =>
    broken.size > 0 &&
    code !== 'syntax-error' &&
    (severity === 'hint' || broken.has(analysis.lines.lineAt(start)));
  const found = RULES.flatMap((rule) => diagnosticsOf(rule, analysis))
    .filter((diagnostic) => !isGuess(diagnostic))
    .sort((a, b) => a.start - b.start);
  const silenced = silencedLines(analysis);
  return {
    diagnostics: found
      .filter((diagnostic) => !isSilenced(silenced, analysis.lines.lineAt(diagnostic.start), diagnostic.code))
      .flatMap((diagnostic) => atLevel(diagnostic, options.config?.rules.get(diagnostic.code))),
    refusal: found.find(({ code }) => RULES.some((rule) => rule.refuses && rule.code === code)),
  };
}

/** A function is followed once for each call, so one place may be reported many times: the first counts. */
function diagnosticsOf(rule: Rule, analysis: Analysis): Diagnostic[] {
  const byPlace = new Map<string, Diagnostic>();
  rule.check?.(analysis, ({ start, end }, message, { severity = rule.level, via, suggestion } = {}) => {
    const place = `${start} ${end} ${severity}`;
    if (byPlace.has(place)) return;
    const related = via && { start: via.start, end: via.end, message: 'With the arguments of this call.' };
    byPlace.set(place, { start, end, code: rule.code, severity, message, suggestion, related });
  });
  return [...byPlace.values()];
}

function atLevel(diagnostic: Diagnostic, level: Level | undefined): Diagnostic[] {
  return level === 'off' ? [] : [{ ...diagnostic, severity: level ?? diagnostic.severity }];
}
