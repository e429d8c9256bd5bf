// Checks the script after every edit, and searches it after a pause.
import type { EditorView } from '@codemirror/view';
import { part } from '../../client/webview/dom';
import { failureText } from '../../server/src/text/unusable';
import { type Work, work } from '../work';
import { WorkerClient } from '../worker-client';
import type { Analysis } from '../worker/editor-jobs';
import { ask } from './ask';
import { setColours } from './colours';
import { showProblems, showSummary } from './problems';

const PAUSE_MILLISECONDS = 700;

export function keepChecking(view: EditorView): void {
  const searcher = new WorkerClient();
  let isChecking = false;
  let pause: number | undefined;

  const search = async (searched: Work): Promise<void> => {
    try {
      const analysis = await searcher.call('analyseWithSearch', searched);
      if (analysis) showProblems(view, searched.script, analysis);
    } catch (error) {
      part('search-failure').textContent = `No bookings were tried. ${failureText(error)}`;
    }
  };

  const check = async (): Promise<void> => {
    clearTimeout(pause);
    searcher.cancel();
    if (isChecking) return;
    isChecking = true;
    const checked = work.get();
    try {
      const analysis = await ask('analyse', checked);
      if (analysis && checked === work.get()) {
        show(view, checked.script, analysis);
        pause = window.setTimeout(() => void search(checked), PAUSE_MILLISECONDS);
      }
    } catch (error) {
      showSummary(`The script was not checked. ${failureText(error)}`);
    }
    isChecking = false;
    if (checked !== work.get()) await check();
  };

  work.subscribe(() => void check());
  void check();
}

function show(view: EditorView, script: string, analysis: Analysis): void {
  view.dispatch({ effects: setColours.of(analysis.colours) });
  showProblems(view, script, analysis);
  part('search-failure').textContent = '';

  const { label, explanation, choices } = analysis.kind;
  const picker = part('script-kind') as HTMLSelectElement;
  if (picker.length === 0) {
    const unknown = Object.assign(new Option('not known', ''), { disabled: true });
    picker.append(unknown, ...choices.map((choice) => new Option(choice)));
  }
  picker.value = label ?? '';
  picker.title = explanation.replaceAll('`', '');
}
