// The work behind the right side of the page.
import { zoneIn } from '../../server/src/fixtures/cases';
import { UTC, zoneNames } from '../../server/src/platform/zones/database';
import { tooLarge } from '../../server/src/text/encoding';
import { LIMITS } from '../../server/src/text/limits';
import { applyEdits } from '../../server/src/text/span';
import { Unusable } from '../../server/src/text/unusable';
import type { CaseChoice } from '../../server/src/views/choice';
import type { ListedFinding } from '../../server/src/views/findings';
import { obstacleHtml } from '../../server/src/views/page';
import { questionHtml } from '../../server/src/views/report-parts';
import { editorFindings, type FixtureChange, formKeeping } from '../../server/src/workspace/explore-jobs';
import { fixturesFor } from '../../server/src/workspace/fixtures';
import { type LoadedScript, loadScript } from '../../server/src/workspace/load';
import { previewScript } from '../../server/src/workspace/preview';
import { reportJob } from '../../server/src/workspace/report-job';
import type { Bookings, ReportRequest } from '../../server/src/workspace/reports';
import { withoutCase, withResultUpdated, withZone } from '../../server/src/workspace/upkeep';
import type { Work } from '../work';
import { filesOf, SCRIPT_PATH } from './files';
import type { Reply } from './main';

interface Obstacle {
  readonly obstacle: string;
}

interface Trial {
  readonly page: string;
  readonly chosen: CaseChoice;
}

interface ReportOrder extends Omit<ReportRequest, 'script' | 'against'> {
  readonly work: Work;
  readonly compares: boolean;
  readonly file?: File;
}

export interface Report {
  readonly page: string;
  /** If the page is a question: how each of its answers reads the file. */
  readonly answers?: readonly Bookings[];
  /** The fixture with the opened case added. */
  readonly keeping?: string;
}

export interface Changed {
  readonly fixture: string;
  /** The case to show next. */
  readonly chosen?: CaseChoice;
}

const SCRIPT = { path: SCRIPT_PATH };

export const PANEL_JOBS = {
  preview: (order: { work: Work; chosen?: CaseChoice; findings: readonly ListedFinding[] }) =>
    orObstacle((): Trial | Obstacle => {
      const { work, chosen, findings } = order;
      const output = previewScript(filesOf(work), { ...SCRIPT, chosen, findings, offersUpkeep: true });
      return 'obstacle' in output ? output : { page: output.page, chosen: output.chosen };
    }),
  search: (work: Work): ListedFinding[] => editorFindings(filesOf(work), SCRIPT),
  report: (order: ReportOrder) => orObstacle(() => report(order)),
  zones: (work: Work): { own: string; all: string[] } => {
    const [fixture] = fixturesFor(filesOf(work), SCRIPT_PATH);
    return { own: (zoneIn(fixture?.files ?? []) ?? UTC).name, all: zoneNames() };
  },

  saveCase: ({ work, chosen, name }: { work: Work; chosen: CaseChoice; name: string }): Changed => {
    const { change, saved } = formKeeping(filesOf(work), { ...SCRIPT, chosen, name });
    return { fixture: change ? textAfter(change) : work.fixture, chosen: saved };
  },
  updateCase: ({ work, name }: { work: Work; name: string }): Changed => ({
    fixture: withResultUpdated(scriptOf(work), name),
  }),
  removeCase: ({ work, name }: { work: Work; name: string }): Changed => ({
    fixture: withoutCase(scriptOf(work), name),
  }),
  setZone: ({ work, zone }: { work: Work; zone: string }): Changed => ({
    fixture: withZone(scriptOf(work), zone),
  }),
};

function scriptOf(work: Work): LoadedScript {
  return loadScript(filesOf(work), SCRIPT);
}

function textAfter({ before = '', edits }: FixtureChange): string {
  return applyEdits(before, edits);
}

async function orObstacle<T>(draw: () => T | Promise<T>): Promise<T | Obstacle> {
  try {
    return await draw();
  } catch (error) {
    if (error instanceof Unusable) return { obstacle: obstacleHtml(error.message) };
    throw error;
  }
}

async function report({ work, compares, file, ...choice }: ReportOrder): Promise<Report | Obstacle> {
  const output = await reportJob(
    filesOf(work),
    { ...choice, script: SCRIPT, against: compares ? 'the script as it was pasted' : undefined },
    {
      progress: (progress) => postMessage({ progress } satisfies Reply),
      readBookings: () => bytesOf(file),
      scriptAt: (name) => ({ name, text: work.pasted }),
      canDebug: false,
      // The fixture goes into local storage and into links.
      keepsRows: false,
    },
  );
  if ('page' in output)
    return { page: output.page, keeping: output.opened?.asCase && textAfter(output.opened.asCase) };
  if (!output.question) return output;
  const { prompt, choices } = output.question;
  const labels = choices.map(({ label }) => label);
  return { page: questionHtml(prompt, labels).markup, answers: choices.map(({ bookings }) => bookings) };
}

async function bytesOf(file: File | undefined): Promise<Uint8Array> {
  if (!file) throw new Error('Bookings were asked for without their file.');
  if (file.size > LIMITS.exportBytes.value) throw tooLarge(file.name, LIMITS.exportBytes);
  const content = await file.arrayBuffer().catch((error: Error) => {
    throw new Unusable(
      `${file.name} cannot be read (${error.name}). If it has changed or moved, choose it again.`,
    );
  });
  return new Uint8Array(content);
}
