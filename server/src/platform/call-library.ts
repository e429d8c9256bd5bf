import { code, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import { spend } from '../values/budget';
import { Crash } from '../values/crash';
import { Dict } from '../values/dict';
import { show } from '../values/print';
import type { Value } from '../values/value';
import { faultsOf, fits, shapePhrase } from './conformance';
import { similarFunction } from './libraries';
import { reportIgnored } from './libraries/arguments';
import type { LibraryFunction, Signature } from './library';
import type { Shape } from './shape';
import { matchingStub } from './stubs';
import type { World } from './world';

type Arguments = ReadonlyMap<string, Value>;

/** What a call costs in the steps of a run's budget, before any loop of its own. */
const STEPS_PER_CALL = 100;

/** Answers from the fixture's stubs if one matches, and else from the function's local model. */
export function callLibrary(
  name: string,
  declaration: LibraryFunction | undefined,
  args: Arguments,
  world: World,
): Value {
  spend(STEPS_PER_CALL);
  const stubs = world.stubs.get(name);
  const stub = stubs && matchingStub(stubs, args);
  if (stub) return stub.returns;
  if (!declaration?.run) throw new Crash(noStubMessage(name, declaration !== undefined, args, world));
  return declaration.run(checkedArguments(declaration, args, world), world);
}

function noStubMessage(name: string, isDeclared: boolean, args: Arguments, world: World): string {
  if (world.stubs.has(name)) {
    return `No stub of ${code(name)} matches the arguments ${code(show(Dict.from(args), 200))}. Add one for them to the fixture, or end its list with \`{"returns": ...}\` to answer every other call.`;
  }
  const problem = isDeclared
    ? `${code(name)} is declared in sneq.json, so only a stub can answer it here.`
    : `${code(name)} is not a function that can run here.${didYouMean(similarFunction(name))}`;
  const advice = isDeclared ? 'Add this' : 'If QReserve has it, add a stub';
  return `${problem} ${advice} to the fixture, with the answer in place of the dots: \`"stubs": {"${name}": {"returns": ...}}\`.`;
}

/** The arguments that the function declares, without the optional ones given as `None`. */
function checkedArguments(signature: Signature, args: Arguments, world: World): Arguments {
  let accepted = args;
  args.forEach((value, name) => {
    const parameter = signature.parameters.get(name);
    if (!parameter) rejectUnknown(signature, name, world);
    if (!parameter || (value === null && parameter.optional)) {
      accepted = new Map([...accepted].filter(([other]) => other !== name));
    } else if (!fits(value, parameter.shape)) rejectArgument(signature, name, value, parameter.shape);
  });
  signature.parameters.forEach(({ optional, shape }, name) => {
    if (!optional && !accepted.has(name)) {
      throw new Crash(
        `${code(signature.name)} needs the argument ${code(name)}. Add ${code(`${name}=...`)}, with ${shapePhrase(shape)}.`,
      );
    }
  });
  return accepted;
}

function rejectArgument(signature: Signature, name: string, value: Value, shape: Shape): void {
  const [fault] = faultsOf(value, shape, `The argument ${code(name)} of ${code(signature.name)}`);
  if (fault)
    throw new Crash(fault.message + (value === null ? ' Test for `None` first, with `!= None`.' : ''));
}

function rejectUnknown(signature: Signature, name: string, world: World): void {
  const known = [...signature.parameters.keys()];
  const suggestion = didYouMean(closest(name, known));
  if (signature.complete) {
    const advice = suggestion || ` It takes ${listed(known.map(code), 'and')}.`;
    throw new Crash(`${code(signature.name)} has no argument ${code(name)}.${advice}`);
  }
  reportIgnored(
    world,
    signature.name,
    name,
    `It is not an argument that we know, so it was left out.${suggestion}`,
  );
}
