import { randomUUID } from 'node:crypto';
import type { CancellationToken } from 'vscode-languageserver';
import type { Bookings, ReportRequest } from '../workspace/reports';
import { inWorker } from '../host/run-in-worker';
import { GROUPINGS } from '../replay/report';
import { code, listed } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { type Params, textAt } from './admission';
import type { Client } from './client';
import { answerTo, invalid } from './failures';
import type { Feature } from './feature';
import { OPENED_CASES } from './findings';
import type { OpenScript, OpenScripts } from './open-scripts';
import { failed } from './preview';
import type { Reading, Report } from './report-protocol';
import { running } from './running';
import { pathOf } from './uris';

type Choice = Omit<ReportRequest, 'script' | 'edition'>;

/** Any edit of the script or of a fixture makes a new `OpenScript`. */
const SCRIPT_IDS = new WeakMap<OpenScript, string>();

export const reports: Feature = (client, scripts) => {
  client.serve('sneq/report', (params, token) =>
    reportOf(client, scripts, textAt(params, 'uri'), choiceIn(params), token),
  );
  return {};
};

async function reportOf(
  client: Client,
  scripts: OpenScripts,
  uri: string,
  choice: Choice,
  token: CancellationToken,
): Promise<Report> {
  scripts.followFiles();
  const script = scripts.get(uri);
  if (!script) return failed('The script is closed. Open it to see its report.');
  try {
    const output = await running(
      client,
      script,
      token,
      (request, signal, onProgress) =>
        inWorker(
          client.unsaved,
          'report',
          { ...choice, script: request, edition: editionOf(script, choice) },
          signal,
          { onProgress },
        ),
      choice.against === undefined ? 'Replaying' : 'Comparing',
    );
    if ('obstacle' in output) {
      const { obstacle, question } = output;
      const choices = question?.choices.map(({ label, bookings }) => ({
        label,
        reading: readingOf(bookings),
      }));
      return { obstacle, question: question && choices && { prompt: question.prompt, choices } };
    }
    if (!output.opened) return { page: output.page };
    const caseId = randomUUID();
    OPENED_CASES.set(script, { ...output.opened, caseId });
    return { page: output.page, caseId };
  } catch (error) {
    if (token.isCancellationRequested) throw error;
    return failed(answerTo(error).message);
  }
}

function editionOf(script: OpenScript, { against, bookings, by, clock }: Choice): string {
  const id = SCRIPT_IDS.get(script) ?? randomUUID();
  SCRIPT_IDS.set(script, id);
  return JSON.stringify([id, against, bookings?.path, bookings && readingOf(bookings), by, clock]);
}

function choiceIn(params: Params): Choice {
  return {
    against: optional(params, 'against', textAt),
    bookings: optional(params, 'bookings', () => bookingsIn(params.bookings as Params)),
    by: optional(params, 'by', oneOf(GROUPINGS)),
    opened: optional(params, 'opened', wholeAt),
    clock: optional(params, 'clock', wholeAt) ?? Date.now(),
  };
}

function bookingsIn(params: Params): Bookings {
  const path = pathOf(textAt(params, 'uri'));
  if (path === undefined) throw new Unusable('The bookings must be a file on this computer.');
  const columns = (params.columns ?? {}) as Params;
  return {
    path,
    columns: new Map(Object.keys(columns).map((field) => [field, textAt(columns, field)])),
    dates: optional(params, 'dates', oneOf(['dmy', 'mdy'] as const)),
    sheet: optional(params, 'sheet', textAt),
  };
}

function readingOf({ columns = new Map<string, string>(), dates, sheet }: Bookings): Reading {
  return { columns: Object.fromEntries(columns), dates, sheet };
}

function optional<T>(params: Params, key: string, read: (params: Params, key: string) => T): T | undefined {
  return params[key] === undefined ? undefined : read(params, key);
}

function oneOf<T extends string>(choices: readonly T[]): (params: Params, key: string) => T {
  return (params, key) => {
    const chosen = choices.find((choice) => choice === params[key]);
    if (!chosen) throw invalid(`${code(key)} must be ${listed(choices.map(code), 'or')}.`);
    return chosen;
  };
}

function wholeAt(params: Params, key: string): number {
  const value = params[key];
  if (typeof value !== 'number' || !Number.isSafeInteger(value))
    throw invalid(`${code(key)} must be a whole number.`);
  return value;
}
