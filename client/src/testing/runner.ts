import {
  BranchCoverage,
  type CancellationToken,
  type Disposable,
  FileCoverage,
  type FileCoverageDetail,
  Location,
  StatementCoverage,
  type TestItem,
  TestMessage,
  type TestRun,
  Uri,
} from 'vscode';
import type { ScriptCoverage, Verdict, VerdictMessage } from '../../../server/src/lsp/test-protocol';
import type { SneqClient } from '../sneq-client';
import type { Leaf } from './tree';

/** Has the server run tests, and shows each verdict as it arrives. */
export class Runner implements Disposable {
  private readonly listeners = new Map<number, (verdict: Verdict) => void>();
  private readonly details = new WeakMap<FileCoverage, FileCoverageDetail[]>();
  private readonly subscription: Disposable;
  private lastRun = 0;

  constructor(private readonly client: SneqClient) {
    this.subscription = client.subscribe('sneq/verdict', (verdict) =>
      this.listeners.get(verdict.run)?.(verdict),
    );
  }

  dispose(): void {
    this.subscription.dispose();
  }

  async run(
    run: TestRun,
    leaves: readonly Leaf[],
    coverage: boolean,
    token: CancellationToken,
  ): Promise<void> {
    const number = ++this.lastRun;
    const waiting = new Map(leaves.map(({ item }, index) => [index, item]));
    waiting.forEach((item) => run.enqueued(item));
    const startNext = (): void => {
      const [next] = waiting.values();
      if (next) run.started(next);
    };
    this.listeners.set(number, (verdict) => {
      const item = waiting.get(verdict.index);
      waiting.delete(verdict.index);
      if (item) this.show(verdict, item, run);
      startNext();
    });
    startNext();
    try {
      const request = { run: number, targets: leaves.map(({ target }) => target), coverage };
      for (const script of await this.client.ask('sneq/runTests', request, token))
        run.addCoverage(this.coverageOf(script));
    } catch (error) {
      const message = new TestMessage(error instanceof Error ? error.message : String(error));
      waiting.forEach((item) =>
        token.isCancellationRequested ? run.skipped(item) : run.errored(item, message),
      );
    } finally {
      this.listeners.delete(number);
    }
  }

  detailsOf(coverage: FileCoverage): FileCoverageDetail[] {
    return this.details.get(coverage) ?? [];
  }

  private show(
    { status, milliseconds, messages, report, result }: Verdict,
    item: TestItem,
    run: TestRun,
  ): void {
    // The output is a terminal, which would obey control characters in a script's text.
    const lines = [...report.split('\n'), ...(result === undefined ? [] : [`  Result: ${result}`])].map(
      (line) => `${line.replace(/\p{Cc}/gu, ' ')}\r\n`,
    );
    run.appendOutput(lines.join(''), undefined, item);
    if (status === 'passed') run.passed(item, milliseconds);
    else if (status === 'skipped') run.skipped(item);
    else
      run[status](
        item,
        messages.map((message) => this.messageOf(message, item)),
        milliseconds,
      );
  }

  private messageOf({ text, location, contrast }: VerdictMessage, { uri, range }: TestItem): TestMessage {
    const message = contrast
      ? TestMessage.diff(text, contrast.expected, contrast.actual)
      : new TestMessage(text);
    message.location = location
      ? this.client.protocol2CodeConverter.asLocation(location)
      : uri && range && new Location(uri, range);
    if (contrast) message.contextValue = 'sneq.difference';
    return message;
  }

  private coverageOf({ uri, statements }: ScriptCoverage): FileCoverage {
    const convert = this.client.protocol2CodeConverter;
    const details = statements.map(({ hits, range, branches }) => {
      const taken = branches.map(
        (each) => new BranchCoverage(each.hits, convert.asRange(each.range), each.label),
      );
      return new StatementCoverage(hits, convert.asRange(range), taken);
    });
    const coverage = FileCoverage.fromDetails(Uri.parse(uri), details);
    this.details.set(coverage, details);
    return coverage;
  }
}
