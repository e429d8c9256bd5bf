import { Disposable, window } from 'vscode';
import type { SneqClient } from './sneq-client';

/** Shows the latest run in an output channel, and leaves the cursor in the script. */
export function showRunReports(client: SneqClient): Disposable {
  const channel = window.createOutputChannel('sneq', 'plaintext');
  return Disposable.from(
    channel,
    client.subscribe('sneq/runReport', ({ text }) => {
      channel.replace(text);
      channel.show(true);
    }),
  );
}
