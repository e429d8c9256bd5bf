import type { FromPage } from '../../client/src/preview/messages';
import { part } from '../../client/webview/dom';
import { type Work, work } from '../work';
import { WorkerClient } from '../worker-client';
import { FixtureChanges } from './fixture-changes';
import { startImporting } from './importing';
import { PANEL } from './markup';
import { Reports } from './reports';
import { Screen } from './screen';
import { Trial } from './trial';
import { startZoneChoice } from './zone';

const VIEWS = ['trial', 'compare', 'replay'] as const;
type View = (typeof VIEWS)[number];

const PAUSE_MILLISECONDS = 300;

/** Fills #panel. `goToLine` moves the editor's cursor to a line, counted from 1. */
export function startPanel(goToLine: (line: number) => void): void {
  part('panel').innerHTML = PANEL;
  new Panel(goToLine).run();
}

class Panel {
  private view: View = 'trial';
  private pause: number | undefined;
  private readonly screen = new Screen((message) => this.receive(message));
  /** Only the view in sight does long work, so they share a worker for it. */
  private readonly worker = new WorkerClient();
  private readonly trial = new Trial(this.screen, this.worker);
  private readonly reports = new Reports(this.screen, this.worker);
  private readonly changes = new FixtureChanges((chosen) => (this.trial.chosen = chosen));

  constructor(private readonly goToLine: (line: number) => void) {
    for (const view of VIEWS) part(`view-${view}`).addEventListener('click', () => this.open(view));
    part('resume').addEventListener('click', () => this.run());
    part('cancel').addEventListener('click', () => {
      this.stop();
      this.screen.showCancelled();
    });
    startZoneChoice(this.changes);
    startImporting((file) => {
      this.reports.use(file);
      if (this.trial.chosen?.isPrivate) this.trial.chosen = undefined;
      this.open(this.view === 'compare' ? 'compare' : 'replay');
    });
    work.subscribe((now, before) => this.follow(now, before));
  }

  run(): void {
    clearTimeout(this.pause);
    const running = this.view === 'trial' ? this.trial.run() : this.reports.run(this.view === 'compare');
    running.catch((error: unknown) => this.screen.fail(error));
  }

  private stop(): void {
    this.screen.flush();
    clearTimeout(this.pause);
    this.trial.stop();
    this.reports.stop();
  }

  private open(view: View): void {
    this.stop();
    this.view = view;
    for (const each of VIEWS) part(`view-${each}`).ariaPressed = String(each === view);
    part('import').hidden = view === 'trial';
    this.reports.outdate();
    this.screen.clear();
    this.run();
  }

  private follow(now: Work, before: Work): void {
    const isEdit = now.script !== before.script;
    this.stop();
    this.trial.outdate(isEdit);
    this.reports.outdate();
    if (now.pasted !== before.pasted) this.trial.chosen = undefined;
    this.screen.wait('');
    this.pause = window.setTimeout(() => this.run(), isEdit ? PAUSE_MILLISECONDS : 0);
  }

  private receive(message: FromPage): void {
    switch (message.kind) {
      case 'go':
        return this.goToLine(message.line);
      case 'choose':
        this.trial.chosen = message.chosen;
        if (this.view === 'trial') return this.run();
        part('view-trial').focus();
        return this.open('trial');
      case 'save':
        return void this.changes.make(
          (worker, work) => worker.call('saveCase', { work, chosen: message.chosen, name: message.name }),
          'Saved the case.',
        );
      case 'act':
        return this.act(message.action, message.value);
    }
  }

  private act(action: string, value: string): void {
    const name = this.trial.chosen?.name ?? '';
    const keeping = this.reports.shown?.keeping;
    switch (action) {
      case 'update':
        return void this.changes.make(
          (worker, work) => worker.call('updateCase', { work, name }),
          `"${name}" expects this result.`,
        );
      case 'remove':
        return void this.changes.make(
          (worker, work) => worker.call('removeCase', { work, name }),
          `Removed "${name}".`,
        );
      case 'keep':
        return keeping === undefined ? undefined : this.changes.apply(keeping, 'Saved the case.');
      case 'bookings':
        return part('export').click();
      default:
        this.reports.obey(action, value);
        return this.run();
    }
  }
}
