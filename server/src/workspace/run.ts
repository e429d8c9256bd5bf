import type { Recording } from '../interpreter/recording';
import { type CaseResult, simulator } from '../simulation/simulate';
import type { ScriptRun } from '../simulation/text/report';
import { resultsGuard } from '../text/guard';
import type { Files } from './files';
import { loadScript, type ScriptRequest } from './load';

/** Runs a script on its cases, and keeps every result. `record` gives the recording for each. Throws `Unusable`. */
export function runScript(
  files: Files,
  request: ScriptRequest,
  record?: () => Recording,
): ScriptRun<CaseResult[]> {
  const script = loadScript(files, request);
  const { name, checked } = script;
  const cases = script.cases();
  const simulate = simulator(checked);
  const requireRoom = resultsGuard(name);
  const results = cases.map((subject) => {
    requireRoom();
    return simulate(subject, record?.());
  });
  return { name, checked, results };
}
