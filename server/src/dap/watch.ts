import { check } from '../checker/check';
import { compile } from '../interpreter/interpret';
import { seededRandom } from '../simulation/random';
import { cut } from '../text/surrogates';
import { Unusable } from '../text/unusable';
import { show } from '../values/print';
import { Dict } from '../values/dict';
import type { Value } from '../values/value';
import type { LoadedScript } from '../workspace/load';
import type { ReplayFrame } from './replay';

/** Works an expression out with a frame's variables. Throws `Unusable` with what is wrong. */
export type Watch = (frame: ReplayFrame | undefined) => Value;

const LONGEST_LOGGED_VALUE = 1000;

/** Unlike a function of the script, it also sees the context variables. */
export function compileWatch(expression: string, { checked, config }: LoadedScript): Watch {
  const script = check(`return ${expression.trim()}`, { kind: checked.kind, config });
  const program = compile(script);
  return (frame) => {
    if (script.refusal) throw new Unusable(script.refusal.message);
    if (!frame?.world) throw new Unusable('No values were recorded for this place.');
    const context = Dict.from([...frame.world.context.entries(), ...frame.variables]);
    // Looking must leave the recorded run as it is.
    const outcome = program.run({
      ...frame.world,
      context,
      random: seededRandom(0),
      report: () => undefined,
    });
    if (outcome.kind === 'crashed') throw new Unusable(outcome.message);
    if (outcome.kind === 'exception')
      throw new Unusable(`This ends the script with Exception(${show(outcome.value, 200)}).`);
    return outcome.value;
  };
}

/** A logpoint's text, in which each `{expression}` stands for its value. */
export function compileMessage(
  message: string,
  run: LoadedScript,
): (frame: ReplayFrame | undefined) => string {
  const parts = message
    .split(/\{((?:[^{}]|\{[^{}]*\})+)\}/)
    .map((part, index) => (index % 2 === 0 ? part : compileWatch(part, run)));
  return (frame) => parts.map((part) => (typeof part === 'string' ? part : logged(part(frame)))).join('');
}

function logged(value: Value): string {
  return typeof value === 'string' ? cut(value, 0, LONGEST_LOGGED_VALUE) : show(value, LONGEST_LOGGED_VALUE);
}
