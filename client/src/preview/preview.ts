import {
  type CancellationToken,
  CancellationTokenSource,
  commands,
  Disposable,
  type ExtensionContext,
  type OutputChannel,
  Position,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import { type CaseChoice, RUN_COMMAND } from '../../../server/src/lsp/protocol';
import { DEBUG_CASE_COMMAND, KEEP_CASE_COMMAND } from '../../../server/src/lsp/report-protocol';
import { scriptCommand } from '../commands';
import type { SneqClient } from '../sneq-client';
import { EditorMarks } from './editor-marks';
import { type Follower, followScripts } from './following';
import type { FromPage } from './messages';
import { PreviewPanel } from './panel';
import { answer, chooseBookings, REPORT_COMMANDS, type ReportChoice } from './reports';
import { saveCase } from './save-case';

/** Keys pressed closer together than this share one run. */
const PAUSE_MILLISECONDS = { cases: 80, report: 600 };

/** Makes the run command and the reports open the preview. Why such a run could not start also goes to an output channel. */
export function offerPreview(context: ExtensionContext, client: SneqClient): Disposable {
  const channel = window.createOutputChannel('sneq', 'plaintext');
  let open: LivePreview | undefined;
  const preview = (): LivePreview =>
    (open ??= new LivePreview(context, client, channel, () => (open = undefined)));
  client.middleware.executeCommand = (command, args: unknown[], next): unknown => {
    const [uri, name] = args;
    if (command !== RUN_COMMAND || typeof uri !== 'string') return next(command, args);
    return preview().run(Uri.parse(uri), typeof name === 'string' ? { name } : undefined);
  };
  return Disposable.from(
    channel,
    ...Object.entries(REPORT_COMMANDS).map(([name, choose]) =>
      scriptCommand(name, async ({ uri }) => {
        const choice = await choose(uri);
        if (choice) await preview().runReport(uri, choice);
      }),
    ),
    client.subscribe('sneq/outdated', ({ uri }) => open?.outdate(uri)),
    new Disposable(() => open?.close()),
  );
}

/** The panel and the marks in the editor, for one script at a time. */
class LivePreview implements Follower {
  private readonly marks = new EditorMarks();
  private readonly panel: PreviewPanel;
  script: Uri | undefined;
  private chosen: CaseChoice | undefined;
  /** Shown in place of the cases. */
  private report: ReportChoice | undefined;
  /** Of the case that is open in the report. */
  private caseId: string | undefined;
  private running: CancellationTokenSource | undefined;
  private pause: NodeJS.Timeout | undefined;
  /** Whether the user has asked for a run that has not yet ended. */
  private isAwaited = false;

  constructor(
    context: ExtensionContext,
    private readonly client: SneqClient,
    private readonly channel: OutputChannel,
    onClosed: () => void,
  ) {
    this.panel = new PreviewPanel(context, (message) => void this.obey(message));
    const following = followScripts(this);
    this.panel.onClosed(() => {
      this.stop();
      this.marks.dispose();
      following.dispose();
      onClosed();
    });
  }

  run(script: Uri, chosen: CaseChoice | undefined): Promise<void> {
    const isSame = !this.report && script.toString() === this.script?.toString();
    if (!isSame) this.panel.startOn(script, 'Preview');
    this.chosen = chosen ?? (isSame ? this.chosen : undefined);
    return this.start(script, undefined);
  }

  runReport(script: Uri, choice: ReportChoice): Promise<void> {
    this.panel.startOn(script, choice.against === undefined ? 'Replay' : 'Compare');
    return this.start(script, { ...choice, clock: Date.now() });
  }

  private start(script: Uri, report: ReportChoice | undefined): Promise<void> {
    this.script = script;
    this.report = report;
    this.isAwaited = true;
    this.panel.reveal();
    return this.refresh();
  }

  /** A report stays, as it took the author's answers and may have taken long. */
  follow(script: Uri, chosen?: CaseChoice): void {
    const isSame = script.toString() === this.script?.toString();
    if (this.report || (isSame && !chosen)) return;
    if (!isSame) this.panel.startOn(script, 'Preview');
    this.script = script;
    this.chosen = chosen;
    void this.refresh();
  }

  moveTo(script: Uri): void {
    this.script = script;
    this.chosen &&= { ...this.chosen, fixture: undefined };
    this.panel.nameAfter(script);
    this.outdate(script.toString());
  }

  outdate(uri: string): void {
    if (uri !== this.script?.toString()) return;
    this.stop();
    this.pause = setTimeout(() => void this.refresh(), PAUSE_MILLISECONDS[this.report ? 'report' : 'cases']);
  }

  close(): void {
    this.panel.close();
  }

  private stop(): void {
    clearTimeout(this.pause);
    this.running?.cancel();
    this.marks.clear();
  }

  /** Only the newest request is ever shown, whichever answer comes last. */
  private async refresh(): Promise<void> {
    const { script } = this;
    if (!script) return;
    this.stop();
    const { token } = (this.running = new CancellationTokenSource());
    this.panel.showRunning();
    try {
      const document = await workspace.openTextDocument(script);
      if (this.report) return await this.drawReport(script, this.report, token);
      const params = { uri: script.toString(), chosen: this.chosen };
      const preview = await this.client.ask('sneq/preview', params, token);
      if (token.isCancellationRequested) return;
      if ('obstacle' in preview) {
        this.panel.showObstacle(preview.obstacle);
        return this.log(preview.failure);
      }
      // A choice outlasts an edit that renames its case for a moment.
      this.chosen ??= preview.chosen;
      this.panel.showPage(preview.page);
      if (preview.marks) this.marks.show(document, preview.marks);
      this.log(undefined);
    } catch (error) {
      if (token.isCancellationRequested) return;
      const failure = `The script was not run: ${error instanceof Error ? error.message : String(error)}`;
      this.panel.showFault(failure);
      this.log(failure);
    }
  }

  private async drawReport(script: Uri, choice: ReportChoice, token: CancellationToken): Promise<void> {
    const report = await this.client.ask('sneq/report', { ...choice, uri: script.toString() }, token);
    if (token.isCancellationRequested) return;
    const wasAwaited = this.isAwaited;
    // The page says why it failed. A channel would keep the bookings' text in a log file.
    this.log(undefined);
    if ('page' in report) {
      this.caseId = report.caseId;
      return this.panel.showPage(report.page);
    }
    this.panel.showObstacle(report.obstacle);
    if (!wasAwaited || !report.question || !choice.bookings) return;
    const bookings = await answer(report.question, choice.bookings, token);
    if (bookings) await this.start(script, { ...choice, bookings });
  }

  /** The channel never opens while the author types. */
  private log(failure: string | undefined): void {
    if (!this.isAwaited) return;
    this.isAwaited = false;
    this.channel.replace(failure ?? '');
    if (failure !== undefined) this.channel.show(true);
  }

  private async obey(message: FromPage): Promise<void> {
    if (!this.script) return;
    if (message.kind === 'choose' && this.report) await this.run(this.script, message.chosen);
    else if (message.kind === 'choose') {
      this.chosen = message.chosen;
      await this.refresh();
    } else if (message.kind === 'save') {
      const saved = await saveCase(this.client, this.script, message.chosen, message.name);
      if (saved) await this.run(saved.script, saved.chosen);
    } else if (message.kind === 'act') await this.act(this.script, message.action, message.value);
    else await goTo(this.script, new Position(message.line - 1, message.column - 1));
  }

  private async act(script: Uri, action: string, value: string): Promise<void> {
    const change = (changed: ReportChoice): Promise<void> =>
      this.start(script, { ...this.report, ...changed });
    switch (action) {
      case 'open':
        return change({ opened: Number(value) === this.report?.opened ? undefined : Number(value) });
      case 'ask':
        return change({});
      case 'group':
        return change({ by: value });
      case 'bookings': {
        const bookings = await chooseBookings(script);
        return bookings && change({ bookings, opened: undefined });
      }
      case 'debug':
        return commands.executeCommand(DEBUG_CASE_COMMAND, script.toString(), this.caseId);
      case 'keep':
        return commands.executeCommand(KEEP_CASE_COMMAND, script.toString(), this.caseId);
    }
  }
}

async function goTo(script: Uri, place: Position): Promise<void> {
  const shown = window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === script.toString(),
  );
  await window.showTextDocument(script, {
    viewColumn: shown?.viewColumn ?? ViewColumn.One,
    selection: new Range(place, place),
  });
}
