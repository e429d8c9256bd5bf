import { URI } from 'vscode-uri';
import { createFromTemplate } from '../host/new-script';
import { Unusable } from '../text/unusable';
import { groupTrees } from '../workspace/catalog';
import { TEMPLATE_CATALOG } from '../workspace/template-catalog';
import { textAt } from './admission';
import type { Feature } from './feature';
import { pathOf } from './uris';

export const templates: Feature = (client) => {
  client.serve('sneq/templates', () => groupTrees(TEMPLATE_CATALOG));
  client.serve('sneq/newScript', (params) => {
    const template = textAt(params, 'template');
    const name = params.name === undefined ? undefined : textAt(params, 'name');
    const folder = pathOf(textAt(params, 'folderUri'));
    if (folder === undefined) throw new Unusable('A script can be created only in a folder on disk.');
    const { script, fixture } = createFromTemplate(template, folder, name);
    return { scriptUri: URI.file(script).toString(), fixtureUri: URI.file(fixture).toString() };
  });
  return {};
};
