import { code, didYouMean } from '../text/phrases';
import { closest } from '../text/spelling';
import { Unusable } from '../text/unusable';
// `npm run generate` makes it from examples/.
import TEXTS from './template-texts.json';

export interface TemplateTexts {
  readonly script: string;
  readonly fixture: string;
}

/** Throws `Unusable`. */
export function templateTexts(id: string): TemplateTexts {
  const texts = new Map(Object.entries(TEXTS)).get(id);
  if (texts) return texts;
  const ids = Object.keys(TEXTS);
  const guess = closest(id, ids) ?? ids.find((each) => id.length > 2 && each.includes(id.toLowerCase()));
  throw new Unusable(`There is no template ${code(id)}.${didYouMean(guess)} \`sneq new\` lists them all.`);
}
