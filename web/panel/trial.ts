import type { CaseChoice } from '../../server/src/views/choice';
import type { ListedFinding } from '../../server/src/views/findings';
import { counted } from '../../server/src/text/phrases';
import { failureText } from '../../server/src/text/unusable';
import { work } from '../work';
import { WorkerClient } from '../worker-client';
import type { Screen } from './screen';

/** The view of the cases, the booking form and the search's findings. */
export class Trial {
  chosen: CaseChoice | undefined;
  private findings: readonly ListedFinding[] = [];
  /** Of the script and fixture as they are. */
  private search: { readonly text: string; readonly isDone: boolean } | undefined;
  private isDrawing = false;
  private readonly drawer = new WorkerClient();

  constructor(
    private readonly screen: Screen,
    private readonly searcher: WorkerClient,
  ) {}

  /** While only the fixture has changed, the old findings stay in sight until the new ones come. */
  outdate(hasScriptChanged: boolean): void {
    this.search = undefined;
    if (hasScriptChanged) this.findings = [];
  }

  stop(): void {
    this.drawer.cancel();
    this.searcher.cancel();
    this.isDrawing = false;
    if (!this.search?.isDone) this.search = undefined;
  }

  async run(): Promise<void> {
    const { chosen, findings } = this;
    this.screen.wait('Running…');
    this.isDrawing = true;
    const output = await this.drawer.call('preview', { work: work.get(), chosen, findings });
    if (!output) return;
    this.isDrawing = false;
    if ('obstacle' in output) return this.screen.show(output);
    this.chosen = output.chosen;
    this.screen.show({ page: output.page });
    // Showing it lets the form ask for a change that was waiting.
    if (this.isDrawing) return;
    if (findings !== this.findings) return this.run();
    if (this.search) this.tellOfSearch();
    else await this.runSearch();
  }

  private async runSearch(): Promise<void> {
    this.search = { text: 'Searching for bookings that break the script…', isDone: false };
    this.tellOfSearch();
    const before = this.findings;
    try {
      const found = await this.searcher.call('search', work.get());
      if (!found) return;
      if (found.length + before.length > 0) this.findings = found;
      const text = `The search found ${found.length > 0 ? counted(found.length, 'problem') : 'no booking that breaks the script'}.`;
      this.search = { text, isDone: true };
    } catch (error) {
      this.search = { text: `The script was not searched. ${failureText(error)}`, isDone: true };
    }
    if (this.isDrawing) return;
    if (this.findings === before) this.tellOfSearch();
    else await this.run();
  }

  private tellOfSearch(): void {
    if (this.search) this.screen.tell(this.search.text, this.search.isDone ? 'idle' : 'working');
  }
}
