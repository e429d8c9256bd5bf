// Opens and downloads the files that the command uses.
import { part } from '../client/webview/dom';
import { Unusable } from '../server/src/text/unusable';
import { tell, tellFailure } from './controls';
import { ask } from './editor/ask';
import { freshWork, replaceWork } from './replacing';
import { ownFixture } from './templates';
import { work } from './work';

const FIXTURE = /\.json$/i;
const DROPPABLE = /\.(sneq|fixture\.json)$/i;
const EXPORT_OR_SETTINGS = /\.(csv|tsv|xlsx?)$|^sneq\.json$/i;

/** Of both downloads: the command pairs a script with its fixture by name. */
let stem = 'script';

export function offerFiles(): void {
  const chooser = part('chosen-files') as HTMLInputElement;
  part('open-files').onclick = () => chooser.click();
  chooser.onchange = () => {
    open([...(chooser.files ?? [])]).catch(tellFailure);
    // So that the same file can be chosen again.
    chooser.value = '';
  };
  // Before the panel, which takes any other file for an export.
  addEventListener('drop', openDropped, { capture: true });
  part('download-script').onclick = () => download(`${stem}.sneq`, work.get().script);
  part('download-fixture').onclick = () => {
    const { fixture } = work.get();
    if (fixture.trim()) download(`${stem}.fixture.json`, fixture);
    else tell('There is no fixture yet. Save a booking as a case first.');
  };
}

function openDropped(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0 || !files.every(({ name }) => DROPPABLE.test(name))) return;
  event.preventDefault();
  event.stopPropagation();
  open(files).catch(tellFailure);
}

async function open(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const other = files.find(({ name }) => EXPORT_OR_SETTINGS.test(name));
  if (other)
    throw new Unusable(
      `${other.name} is not a script or a fixture. To replay an export, drop it on the page.`,
    );
  const [scriptFile, anotherScript] = files.filter(({ name }) => !FIXTURE.test(name));
  const [fixtureFile, anotherFixture] = files.filter(({ name }) => FIXTURE.test(name));
  if (anotherScript ?? anotherFixture) throw new Unusable('Open one script, one fixture, or one of each.');

  const script = scriptFile && (await ask('readScriptFile', scriptFile));
  const fixture = (fixtureFile && (await ask('readFixtureFile', fixtureFile))) ?? ownFixture();
  if (scriptFile) stem = scriptFile.name.replace(/\.\w+$/, '');
  const kept = !fixtureFile && fixture ? ' The cases are still those of the earlier script.' : '';
  const message = `Opened ${files.map(({ name }) => name).join(' and ')}.${kept}`;
  replaceWork(script === undefined ? { fixture } : freshWork(script, fixture), message);
}

function download(name: string, text: string): void {
  // With a type of text, some browsers add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
