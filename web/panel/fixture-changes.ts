import { part } from '../../client/webview/dom';
import { failureText } from '../../server/src/text/unusable';
import type { CaseChoice } from '../../server/src/views/choice';
import { type Work, work } from '../work';
import { WorkerClient } from '../worker-client';
import type { Changed } from '../worker/panel-jobs';

type Job = (worker: WorkerClient, work: Work) => Promise<Changed | undefined>;

/** Changes the fixture, says so, and can take the last change back. */
export class FixtureChanges {
  readonly worker = new WorkerClient();
  private earlier: string | undefined;

  constructor(private readonly choose: (chosen: CaseChoice) => void) {
    work.subscribe(() => this.say(''));
    part('take-back').addEventListener('click', () => {
      work.update({ fixture: this.earlier ?? work.get().fixture });
      this.say('Undone.');
    });
  }

  async make(job: Job, done: string): Promise<void> {
    const before = work.get();
    try {
      const changed = await job(this.worker, before);
      if (!changed) return;
      if (work.get() !== before) return this.refuse('The script changed meanwhile. Try again.');
      if (changed.chosen) this.choose(changed.chosen);
      this.apply(changed.fixture, done);
    } catch (error) {
      this.refuse(failureText(error));
    }
  }

  apply(fixture: string, done: string): void {
    const earlier = work.get().fixture;
    work.update({ fixture });
    this.say(done, earlier);
  }

  private refuse(cause: string): void {
    this.say(`Nothing was changed. ${cause.replaceAll('`', '"')}`);
    part('done').className = 'note error';
  }

  private say(text: string, earlier?: string): void {
    this.earlier = earlier;
    part('done').textContent = text;
    part('done').className = '';
    part('take-back').hidden = earlier === undefined;
  }
}
