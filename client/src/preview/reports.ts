// What the user is asked before a report can be made.
import { type CancellationToken, commands, Uri, window, workspace } from 'vscode';
import type { Bookings, Question, ReportParams } from '../../../server/src/lsp/report-protocol';

export type ReportChoice = Omit<ReportParams, 'uri'>;

const BOOKING_FILES = { Bookings: ['csv', 'tsv', 'txt', 'xlsx', 'json'], 'All files': ['*'] };

/** Each gives `undefined` if the user gives up. */
export const REPORT_COMMANDS: Readonly<Record<string, (script: Uri) => Promise<ReportChoice | undefined>>> = {
  'sneq.replayBookings': async (script) => {
    const bookings = await chooseBookings(script);
    return bookings && { bookings };
  },
  'sneq.compareWithLastCommit': async () => ((await mayRunGit()) ? { against: 'HEAD' } : undefined),
};

export async function chooseBookings(script: Uri): Promise<Bookings | undefined> {
  const picked = await window.showOpenDialog({
    title: 'Choose a file of bookings',
    openLabel: 'Replay',
    defaultUri: script.scheme === 'untitled' ? undefined : Uri.joinPath(script, '..'),
    filters: BOOKING_FILES,
  });
  return picked?.[0] && { uri: picked[0].toString() };
}

/** `bookings` with the user's answer. */
export async function answer(
  { prompt, choices }: Question,
  bookings: Bookings,
  token: CancellationToken,
): Promise<Bookings | undefined> {
  const options = {
    title: prompt.replaceAll('`', '"'),
    placeHolder: 'Choose how to read it',
    ignoreFocusOut: true,
  };
  const picked = await window.showQuickPick(choices, options, token);
  return picked && { ...picked.reading, uri: bookings.uri };
}

/** A repository's own settings can make git start any program. */
async function mayRunGit(): Promise<boolean> {
  if (workspace.isTrusted) return true;
  const agreed = await window.showInformationMessage(
    'Comparing with a commit runs git, so it needs a workspace that you trust.',
    'Manage Workspace Trust',
  );
  if (agreed) await commands.executeCommand('workbench.trust.manage');
  return false;
}
