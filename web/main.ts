import { tellFailure } from './controls';
import { startEditor } from './editor/editor';
import { goToLine } from './editor/edits';
import { offerFiles } from './files';
import { linkedWork, offerLinks } from './links';
import { startPanel } from './panel/panel';
import { keepSaving, OWN_WORK, savedOn } from './storage';
import { offerTemplates, templateWork } from './templates';
import { work } from './work';

async function start(): Promise<void> {
  offerLinks();
  const linked = await linkedWork();
  work.update(linked?.work ?? savedOn(OWN_WORK) ?? templateWork('booking-limits'));
  keepSaving(linked?.shelf ?? OWN_WORK);

  const editor = startEditor();
  offerTemplates(() => editor.focus());
  offerFiles();
  startPanel((line) => goToLine(editor, line));
  editor.focus();
}

start().catch(tellFailure);
