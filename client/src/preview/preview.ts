import {
  CancellationTokenSource,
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
import type { SneqClient } from '../sneq-client';
import { EditorMarks } from './editor-marks';
import type { FromPage } from './messages';
import { PreviewPanel } from './panel';

/** Keys pressed closer together than this share one run. */
const PAUSE_MILLISECONDS = 80;

/** Makes the run command open the preview. Why such a run could not start also goes to an output channel. */
export function offerPreview(context: ExtensionContext, client: SneqClient): Disposable {
  const channel = window.createOutputChannel('sneq', 'plaintext');
  let open: LivePreview | undefined;
  client.middleware.executeCommand = (command, args: unknown[], next): unknown => {
    const [uri, name] = args;
    if (command !== RUN_COMMAND || typeof uri !== 'string') return next(command, args);
    open ??= new LivePreview(context, client, channel, () => (open = undefined));
    return open.run(Uri.parse(uri), typeof name === 'string' ? { name } : undefined);
  };
  return Disposable.from(
    channel,
    client.subscribe('sneq/outdated', ({ uri }) => open?.outdate(uri)),
    new Disposable(() => open?.close()),
  );
}

/** The panel and the marks in the editor, for the script that was last run. */
class LivePreview {
  private readonly marks = new EditorMarks();
  private readonly panel: PreviewPanel;
  private script: Uri | undefined;
  private chosen: CaseChoice | undefined;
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
    // A saved script is opened again out of sight, as its fixture may have taken its tab.
    const closings = workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
      if (isUntitled && uri.toString() === this.script?.toString()) this.close();
      else this.outdate(uri.toString());
    });
    this.panel.onClosed(() => {
      this.stop();
      this.marks.dispose();
      closings.dispose();
      onClosed();
    });
  }

  run(script: Uri, chosen: CaseChoice | undefined): Promise<void> {
    const isSame = script.toString() === this.script?.toString();
    if (!isSame) this.panel.startOn(script);
    this.script = script;
    this.chosen = chosen ?? (isSame ? this.chosen : undefined);
    this.isAwaited = true;
    this.panel.reveal();
    return this.refresh();
  }

  outdate(uri: string): void {
    if (uri !== this.script?.toString()) return;
    this.stop();
    this.pause = setTimeout(() => void this.refresh(), PAUSE_MILLISECONDS);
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
      const params = { uri: script.toString(), chosen: this.chosen };
      const preview = await this.client.ask('sneq/preview', params, token);
      if (token.isCancellationRequested) return;
      if ('obstacle' in preview) {
        this.panel.showObstacle(preview.obstacle);
        return this.report(preview.failure);
      }
      // A choice outlasts an edit that renames its case for a moment.
      this.chosen ??= preview.chosen;
      this.panel.showPage(preview.page);
      if (preview.marks) this.marks.show(document, preview.marks);
      this.report(undefined);
    } catch (error) {
      if (token.isCancellationRequested) return;
      const failure = `The script was not run: ${error instanceof Error ? error.message : String(error)}`;
      this.panel.showFault(failure);
      this.report(failure);
    }
  }

  /** The channel never opens while the author types. */
  private report(failure: string | undefined): void {
    if (!this.isAwaited) return;
    this.isAwaited = false;
    this.channel.replace(failure ?? '');
    if (failure !== undefined) this.channel.show(true);
  }

  private async obey(message: FromPage): Promise<void> {
    if (message.kind === 'choose') {
      this.chosen = message.chosen;
      await this.refresh();
    } else if (this.script) await goTo(this.script, new Position(message.line - 1, message.column - 1));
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
