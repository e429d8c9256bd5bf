import { GROUPINGS, type Grouping } from '../../server/src/replay/report';
import type { Bookings } from '../../server/src/workspace/reports';
import { work } from '../work';
import type { WorkerClient } from '../worker-client';
import type { Report } from '../worker/panel-jobs';
import type { Screen } from './screen';

const NO_EXPORT =
  '<div class="verdict neutral"><strong>Replay real bookings</strong><p>Choose an export from QReserve, and see what the script would have done with each of its bookings.</p></div>';

/** The views of a comparison and of a replay. The imported file is held here and nowhere else. */
export class Reports {
  /** As last drawn. */
  shown: Report | undefined;
  private imported: { readonly file: File; readonly bookings: Bookings } | undefined;
  private by: Grouping | undefined;
  private opened: number | undefined;
  /** Both stay as they are while entries are opened, so that the worker need not make the report again. */
  private edition = 0;
  private clock = Date.now();

  constructor(
    private readonly screen: Screen,
    private readonly worker: WorkerClient,
  ) {}

  outdate(): void {
    this.edition++;
    this.clock = Date.now();
    this.opened = this.shown = undefined;
  }

  use(file: File | undefined): void {
    this.imported = file && { file, bookings: { path: file.name } };
    this.outdate();
  }

  /** Takes a button of the report. It shows at the next `run`. */
  obey(action: string, value: string): void {
    const bookings = this.shown?.answers?.[Number(value)];
    if (action === 'open') this.opened = this.opened === Number(value) ? undefined : Number(value);
    else {
      if (action === 'group') this.by = GROUPINGS.find((each) => each === value);
      else if (this.imported && bookings) this.imported = { ...this.imported, bookings };
      else return;
      this.outdate();
    }
  }

  stop(): void {
    this.worker.cancel();
  }

  async run(compares: boolean): Promise<void> {
    if (!compares && !this.imported) return this.screen.show({ page: NO_EXPORT });
    const { imported, by, opened, clock } = this;
    this.screen.wait(compares ? 'Comparing…' : 'Replaying…');
    const output = await this.worker.call(
      'report',
      { work: work.get(), compares, ...imported, by, opened, clock, edition: String(this.edition) },
      (share) => this.screen.showProgress(share),
    );
    if (!output) return;
    this.shown = 'page' in output ? output : undefined;
    this.screen.show('page' in output ? { page: output.page } : output);
  }
}
