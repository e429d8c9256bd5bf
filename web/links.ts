import { part } from '../client/webview/dom';
import { button, element, tell, tellFailure } from './controls';
import { ask } from './editor/ask';
import { freshWork } from './replacing';
import { OWN_WORK, savedOn, saveOn, type Shelf } from './storage';
import { type Work, work } from './work';

/** After a `#`, which a browser sends to no server. */
const MARK = '#script=';

const address = (): string => location.href.replace(/#.*/s, '');

/** The work in this page's address, if any. Its edits are kept for this tab, apart from the user's own work. */
export async function linkedWork(): Promise<{ work: Work; shelf: Shelf } | undefined> {
  if (!location.hash.startsWith(MARK)) return undefined;
  try {
    const linked = await ask('unpackLink', location.hash.slice(MARK.length));
    if (!linked) return undefined;
    const shelf: Shelf = { store: 'sessionStorage', key: `sneq${location.hash}` };
    showLinkNotice();
    return { work: savedOn(shelf) ?? freshWork(linked.script, linked.fixture), shelf };
  } catch (error) {
    tellFailure(error);
    return undefined;
  }
}

export function offerLinks(): void {
  part('copy-link').onclick = () => void copyLink().catch(tellFailure);
  addEventListener('hashchange', () => location.reload());
}

function showLinkNotice(): void {
  const leave = (): void => location.assign(address());
  const notice = part('link-notice');
  notice.hidden = false;
  notice.append(
    element('span', '', 'This script came in a link. Your own work is kept apart.'),
    button('Back to my work', leave),
    button('Replace my work with it', () => saveOn(OWN_WORK) && leave()),
  );
}

async function copyLink(): Promise<void> {
  const packed = await ask('packLink', work.get());
  if (packed === undefined) return;
  const link = address() + MARK + packed;
  const field = Object.assign(element('input', ''), { value: link, readOnly: true, ariaLabel: 'Link' });
  // A page on plain http has no clipboard, and any browser may refuse it.
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const reach = location.protocol === 'file:' ? ' It works only where this file has the same path.' : '';
  tell(`${isCopied ? 'Copied.' : 'Copy this link.'} It holds the script and its cases.${reach}`, field);
  if (!isCopied) field.select();
}
