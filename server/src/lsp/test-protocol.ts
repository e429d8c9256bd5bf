import type { ScriptCoverage, TestNode, TestRunRequest, Verdict } from '../host/test-view/messages';
// The part of protocol.ts that concerns tests.

export type * from '../host/test-view/messages';

/** Each takes `[fixtureUri, ...caseNames]`, where no name stands for every case. */
export const TEST_COMMAND = 'sneq.test';
export const DEBUG_TEST_COMMAND = 'sneq.debugTest';
export const SAVE_EXPECTATION_COMMAND = 'sneq.saveExpectation';

export interface TestRequests {
  /** The scripts in these folders, and those of the open fixtures. */
  'sneq/tests': { params: { folderUris: readonly string[] }; result: readonly TestNode[] };
  /** `run` is the client's own number, which comes back with each verdict. */
  'sneq/runTests': { params: TestRunRequest & { run: number }; result: readonly ScriptCoverage[] };
}

export interface TestNotifications {
  'sneq/verdict': Verdict & { run: number };
  /** Leaves the work of a lens to a client that has a view of the tests. */
  'sneq/startTests': StartTests;
}

export interface StartTests {
  readonly fixtureUri: string;
  readonly caseNames: readonly string[];
  readonly debug: boolean;
}
