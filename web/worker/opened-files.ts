import { check } from '../../server/src/checker/check';
import { kindEdit, kindLabel } from '../../server/src/ide/script-kind';
import { decodeText, type SizeLimit, tooLarge } from '../../server/src/text/encoding';
import { LIMITS } from '../../server/src/text/limits';
import { applyEdits } from '../../server/src/text/span';

/** The page's script has no name, so a kind that a name such as `a.rate.sneq` gives becomes a comment. */
export async function readScriptFile(file: File): Promise<string> {
  const text = await textOf(file, LIMITS.scriptBytes);
  const named = check(text, { fileName: file.name });
  return named.kindSource === 'file name' ? applyEdits(text, [kindEdit(named, kindLabel(named))]) : text;
}

export function readFixtureFile(file: File): Promise<string> {
  return textOf(file, LIMITS.fixtureBytes);
}

async function textOf(file: File, limit: SizeLimit): Promise<string> {
  if (file.size > limit.value) throw tooLarge(file.name, limit);
  return decodeText(new Uint8Array(await file.arrayBuffer()), file.name).text;
}
