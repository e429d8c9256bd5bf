// What LSP asks of every message before a feature sees it. The library checks none of this.
import { ErrorCodes, type RequestMessage, ResponseError } from 'vscode-languageserver';
import { code } from '../text/phrases';
import { invalid } from './failures';

export type Phase = 'starting' | 'serving' | 'ending';
export type Params = Readonly<Record<string, unknown>>;

const DOCUMENT = ['textDocument.uri'];
const POSITION = [...DOCUMENT, 'position.line', 'position.character'];
const RANGE = [...DOCUMENT, 'range.start.line', 'range.end.line'];

const REQUIRED = new Map<string, readonly string[]>([
  ['textDocument/codeAction', [...RANGE, 'context']],
  ['textDocument/codeLens', DOCUMENT],
  ['textDocument/completion', POSITION],
  ['textDocument/definition', POSITION],
  ['textDocument/documentHighlight', POSITION],
  ['textDocument/documentSymbol', DOCUMENT],
  ['textDocument/foldingRange', DOCUMENT],
  ['textDocument/formatting', DOCUMENT],
  ['textDocument/hover', POSITION],
  ['textDocument/inlayHint', RANGE],
  ['textDocument/prepareRename', POSITION],
  ['textDocument/references', POSITION],
  ['textDocument/rename', [...POSITION, 'newName']],
  ['textDocument/selectionRange', [...DOCUMENT, 'positions']],
  ['textDocument/semanticTokens/full', DOCUMENT],
  ['textDocument/semanticTokens/range', RANGE],
  ['textDocument/signatureHelp', POSITION],
  ['workspace/executeCommand', ['command']],
  ['workspace/symbol', ['query']],
]);

/** Why the request cannot be served, if it cannot. */
export function refusalOf({ method, params }: RequestMessage, phase: Phase): ResponseError | undefined {
  if (phase === 'ending') return new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
  if (phase === 'starting' && method !== 'initialize')
    return new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first.');
  if (phase === 'serving' && method === 'initialize')
    return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
  const missing = REQUIRED.get(method)?.find((path) => valueAt(params, path) === undefined);
  return missing === undefined ? undefined : invalid(`${code(method)} needs ${code(missing)}.`);
}

/** Clients write `null`, or an empty list, for what they leave out. */
export function paramsOf(method: string, given: unknown): Params {
  const params = isRecord(given) ? (withoutNulls(given) as Params) : {};
  return method === 'initialize' ? { capabilities: {}, ...params } : params;
}

export function textAt(params: Params, key: string): string {
  const value = params[key];
  if (typeof value !== 'string') throw invalid(`${code(key)} must be text.`);
  return value;
}

function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(([, member]) => member !== null);
  return Object.fromEntries(given.map(([key, member]) => [key, withoutNulls(member)]));
}

function valueAt(params: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (isRecord(value) ? value[key] : undefined), params);
}

function isRecord(value: unknown): value is Params {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
