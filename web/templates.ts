import { part } from '../client/webview/dom';
import { type GroupTree, groupTrees } from '../server/src/workspace/catalog';
import { TEMPLATE_CATALOG } from '../server/src/workspace/template-catalog';
import { templateTexts } from '../server/src/workspace/templates';
import { freshWork, replaceWork } from './replacing';
import { type Work, work } from './work';

export function templateWork(id: string): Work {
  const { script, fixture } = templateTexts(id);
  return freshWork(script, fixture);
}

/** The fixture that another script inherits. A template's cases would only fail on it. */
export function ownFixture(): string {
  const { fixture } = work.get();
  return TEMPLATE_CATALOG.items.some(({ id }) => templateTexts(id).fixture === fixture) ? '' : fixture;
}

/** A button takes the choice, because the arrow keys change it at every step. */
export function offerTemplates(onStart: () => void): void {
  const picker = part('template') as HTMLSelectElement;
  picker.append(...groupTrees(TEMPLATE_CATALOG).flatMap((group) => optionGroups(group, '')));
  part('use-template').onclick = () => {
    if (!picker.value) return picker.focus();
    replaceWork(templateWork(picker.value), `Started from the template ${picker.value}.`);
    onStart();
  };
}

function optionGroups({ title, templates, groups }: GroupTree, prefix: string): HTMLOptGroupElement[] {
  const own = Object.assign(document.createElement('optgroup'), { label: prefix + title });
  own.append(...templates.map(({ id, description }) => new Option(description, id)));
  const inner = groups.flatMap((group) => optionGroups(group, `${own.label}: `));
  return templates.length > 0 ? [own, ...inner] : inner;
}
