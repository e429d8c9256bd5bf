import type { FromPage, ToPage } from '../../client/src/preview/messages';
import { part } from '../../client/webview/dom';
import { startPage } from '../../client/webview/page';
import { failureText } from '../../server/src/text/unusable';

const BLANK: ToPage = { page: '', obstacle: '', fault: '', isRunning: false };

/** What a view draws on: the preview's frame, and below it the line that tells of work under way. */
export class Screen {
  private state = BLANK;
  private readonly draw: (state: ToPage) => void;

  constructor(onMessage: (message: FromPage) => void) {
    this.draw = startPage(onMessage);
  }

  /** The form holds a change back until a run ends. This lets it go, so that it cannot come after a stop. */
  flush(): void {
    this.draw({ ...this.state, isRunning: false });
  }

  /** For a change of view. */
  clear(): void {
    this.update({ ...BLANK, isRunning: true });
    part('views').scrollTo(0, 0);
  }

  /** What is shown is out of date until `show` or `fail`. */
  wait(activity: string): void {
    this.update({ isRunning: true });
    this.tell(activity, 'working');
  }

  /** An obstacle leaves the last page in sight. */
  show(output: { readonly page: string } | { readonly obstacle: string }): void {
    this.tell('', 'idle');
    this.update({ ...BLANK, page: this.state.page, ...output });
  }

  fail(error: unknown): void {
    this.tell('', 'idle');
    this.update({ obstacle: '', fault: failureText(error), isRunning: false });
  }

  showCancelled(): void {
    if (this.state.isRunning) this.update({ obstacle: '', fault: 'Cancelled.', isRunning: false });
    this.tell('Cancelled.', 'cancelled');
  }

  tell(activity: string, phase: 'working' | 'idle' | 'cancelled'): void {
    const [cancel, resume] = [part('cancel'), part('resume')];
    const hadFocus = document.activeElement === cancel || document.activeElement === resume;
    part('doing').textContent = activity;
    part('progress').removeAttribute('value');
    part('progress').hidden = cancel.hidden = phase !== 'working';
    resume.hidden = phase !== 'cancelled';
    if (hadFocus) (cancel.hidden ? resume : cancel).focus();
  }

  showProgress(share: number): void {
    part('progress').setAttribute('value', String(share));
  }

  private update(change: Partial<ToPage>): void {
    this.state = { ...this.state, ...change };
    this.draw(this.state);
  }
}
