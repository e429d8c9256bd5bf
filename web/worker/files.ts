import type { Files } from '../../server/src/workspace/files';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import type { Work } from '../work';

export const SCRIPT_PATH = 'script.sneq';
export const FIXTURE_PATH = 'script.fixture.json';

/** The work as the command would find it in a folder. */
export function filesOf({ script, fixture }: Pick<Work, 'script' | 'fixture'>): Files {
  return memoryFiles({ [SCRIPT_PATH]: script, ...(fixture.trim() && { [FIXTURE_PATH]: fixture }) });
}
