import { setTimeout as pause } from 'node:timers/promises';
import type { InitializeParams } from 'vscode-languageserver';
import { inWorker } from '../host/run-in-worker';
import { failureText } from '../text/unusable';
import type { Params } from './admission';
import type { Client } from './client';
import { FINDINGS } from './findings';
import { fixturesOf } from './fixture-cases';
import type { OpenScripts } from './open-scripts';
import { requestOf } from './running';
import { isOtherVersion } from './uris';

const PAUSE_MILLISECONDS = 700;

/** Explores each script after a pause in typing, and calls `onChange` when its findings come or are switched off. */
export function exploreWhenIdle(
  client: Client,
  scripts: OpenScripts,
  { initializationOptions }: InitializeParams,
  onChange: (uri: string) => void,
): void {
  const { connection, capabilities } = client;
  const underWay = new Map<string, AbortController>();
  let isOn = settingIn(initializationOptions) ?? true;
  /** One script at a time, so that opening many leaves a core for the checker. */
  let queue: Promise<void> = Promise.resolve();

  const cancel = (uri: string): void => {
    underWay.get(uri)?.abort();
    underWay.delete(uri);
  };

  const explore = async (uri: string, signal: AbortSignal): Promise<void> => {
    const script = signal.aborted ? undefined : scripts.get(uri);
    if (!script || script.checked.refusal || FINDINGS.has(script)) return;
    // So that a later change to a fixture outdates the findings.
    fixturesOf(client, script.document);
    const findings = await inWorker(client.unsaved, 'explore', requestOf(script), signal);
    // A file may have changed since the last poll.
    scripts.followFiles();
    if (signal.aborted || findings.length === 0) return;
    FINDINGS.set(script, findings);
    onChange(uri);
  };

  const schedule = (uri: string): void => {
    cancel(uri);
    if (!isOn || isOtherVersion(uri)) return;
    const controller = new AbortController();
    const { signal } = controller;
    underWay.set(uri, controller);
    // Only logged: the run lens tells the user what is wrong with a fixture.
    const log = (error: unknown): void => {
      if (!signal.aborted) connection.console.warn(`The script was not explored. ${failureText(error)}`);
    };
    pause(PAUSE_MILLISECONDS, undefined, { signal, ref: false }).then(() => {
      queue = queue.then(() => explore(uri, signal)).catch(log);
    }, log);
  };

  const take = (setting: boolean | undefined): void => {
    if (setting === undefined || setting === isOn) return;
    isOn = setting;
    for (const uri of scripts.documents.keys()) {
      schedule(uri);
      const script = scripts.get(uri);
      if (script && FINDINGS.delete(script)) onChange(uri);
    }
  };
  const ask = (): void => {
    if (!capabilities.workspace?.configuration) return;
    client.inBackground(connection.workspace.getConfiguration('sneq').then((all) => take(settingIn(all))));
  };

  connection.onDidChangeConfiguration(({ settings }) => {
    const setting = settingIn(settings);
    if (setting === undefined) ask();
    else take(setting);
  });
  scripts.documents.onDidOpen(ask);
  scripts.onOutdated(schedule);
  scripts.documents.onDidClose(({ document }) => cancel(document.uri));
}

/** Editors differ in whether they send the section's name. */
function settingIn(settings: unknown): boolean | undefined {
  const given = settings as Params | null | undefined;
  const value =
    (given?.sneq as Params | null | undefined)?.explore ?? given?.['sneq.explore'] ?? given?.explore;
  return typeof value === 'boolean' ? value : undefined;
}
