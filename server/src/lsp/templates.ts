import { ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { Unusable } from '../text/unusable';
import { groupTrees } from '../workspace/catalog';
import { TEMPLATE_CATALOG } from '../workspace/template-catalog';
import { createFromTemplate } from '../workspace/templates';
import type { Feature } from './feature';
import { pathOf } from './open-scripts';
import type { NewScript, Requests } from './protocol';

export const templates: Feature = ({ connection }) => {
  connection.onRequest('sneq/templates', (): Requests['sneq/templates']['result'] =>
    groupTrees(TEMPLATE_CATALOG),
  );
  connection.onRequest('sneq/newScript', (params: unknown) => create(newScriptOf(params)));
  return {};
};

function newScriptOf(params: unknown): NewScript {
  const { template, folderUri, name: given } = (params ?? {}) as Record<string, unknown>;
  const name = given ?? undefined;
  const isName = name === undefined || typeof name === 'string';
  if (typeof template === 'string' && typeof folderUri === 'string' && isName)
    return { template, folderUri, name };
  throw new ResponseError(
    ErrorCodes.InvalidParams,
    '`sneq/newScript` takes `template`, `folderUri` and optionally `name`, all as text.',
  );
}

function create({ template, folderUri, name }: NewScript): Requests['sneq/newScript']['result'] {
  try {
    const folder = pathOf(folderUri);
    if (folder === undefined) throw new Unusable('A script can be created only in a folder on disk.');
    const { script, fixture } = createFromTemplate(template, folder, name);
    return { scriptUri: URI.file(script).toString(), fixtureUri: URI.file(fixture).toString() };
  } catch (error) {
    throw error instanceof Unusable ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}
