import { isKind, type Kind, KIND_NAMES, KINDS } from '../platform/kinds';
import type { Call, Index, Script } from '../syntax/ast';
import { dottedName } from '../syntax/walk';
import type { Directive } from './directives';
import type { Binding, Names } from './names';
import type { NodeIndex } from './node-index';

export interface DetectedKind {
  readonly kind: Kind;
  readonly kindSource: 'option' | 'comment' | 'file name' | 'content';
  /** Whether an invoice script also runs for Actual Usage. */
  readonly actualUsage: boolean;
}

interface Evidence {
  readonly script: Script;
  readonly names: Names;
  readonly nodes: NodeIndex;
  readonly directives: readonly Directive[];
}

const KIND_OF_KEY: readonly (readonly [string, Kind])[] = [
  ['invoice_items', 'invoice'],
  ['invoice', 'invoice'],
  ['approvers', 'approver'],
  ['rate_unit', 'rate'],
  ['rate_basis', 'rate'],
];

export function detectKind(
  evidence: Evidence,
  given: Kind | undefined,
  fileName: string | undefined,
): DetectedKind {
  const used = new Set(evidence.names.bindings.filter(comesFromOutside).map(({ name }) => name));
  const directive = kindDirective(evidence.script, evidence.directives);
  const commented = directive && kindNamedBy(directive);
  const named = /\.(\w+)\.sneq$/.exec(fileName ?? '')?.[1] ?? '';
  const [kind, kindSource] = ((): [Kind, DetectedKind['kindSource']] => {
    if (given) return [given, 'option'];
    if (commented) return [commented.kind, 'comment'];
    return isKind(named) ? [named, 'file name'] : [kindOfContent(evidence.nodes, used), 'content'];
  })();
  const optedIn =
    commented?.actualUsage === true || used.has('actualusage') || used.has('invoice_item_source');
  return { kind, kindSource, actualUsage: kind === 'invoice' && optedIn };
}

/** The comment that sets the script's kind: the first such one before the first statement. */
export function kindDirective(script: Script, directives: readonly Directive[]): Directive | undefined {
  const firstStatement = script.body[0]?.start ?? Infinity;
  return directives.find((directive) => directive.start < firstStatement && kindNamedBy(directive));
}

export function kindNamedBy({ text }: Directive): Omit<DetectedKind, 'kindSource'> | undefined {
  if (/^invoice\s+actualusage$/.test(text)) return { kind: 'invoice', actualUsage: true };
  return isKind(text) ? { kind: text, actualUsage: false } : undefined;
}

/** Whether a script, by what is written of it so far, may as well become a rate as a booking rule. */
export function isKindOpen({ kind, kindSource, nodes }: DetectedKind & Pick<Evidence, 'nodes'>): boolean {
  if (kindSource !== 'content' || (kind !== 'plain' && kind !== 'reservation')) return false;
  const raises = nodes.all('call').some(({ callee }) => dottedName(callee) === 'Exception');
  return !raises && !nodes.all('return').some(({ value }) => value?.kind === 'constant');
}

/** Nothing but the variables that it reads has yet hinted at its kind. */
export function isKindUnknown(script: DetectedKind & Pick<Evidence, 'nodes'>): boolean {
  return isKindOpen(script) && script.nodes.all('return').length === 0;
}

export function kindsWithVariable(name: string): Kind[] {
  return KIND_NAMES.filter((kind) => KINDS[kind].context.has(name));
}

/** Whether the script reads the name without having set it. */
function comesFromOutside({ scope, reads }: Binding): boolean {
  return !scope || (!scope.node && reads.some(({ early, from }) => early && !from));
}

function kindOfContent(nodes: NodeIndex, used: ReadonlySet<string>): Kind {
  const owners = [...used].map(kindsWithVariable);
  const [soleOwner] = owners.find((kinds) => kinds.length === 1) ?? [];
  if (soleOwner) return soleOwner;
  const entries = nodes.all('dict').flatMap((dict) => dict.entries);
  const keys = new Set(entries.map(({ key }) => (key.kind === 'string' ? key.value : '')));
  const [, ofKey] = KIND_OF_KEY.find(([key]) => keys.has(key)) ?? [];
  if (ofKey) return ofKey;
  if (used.has('script') && readsScriptRate(nodes)) return 'rate';
  const usesBooking = nodes
    .all('attribute')
    .some((node) => /^util\.(reservations|forms)$/.test(dottedName(node) ?? ''));
  const isReservation =
    owners.some((kinds) => kinds.length > 0) || used.has('Exception') || used.has('api') || usesBooking;
  return isReservation ? 'reservation' : 'plain';
}

function readsScriptRate(nodes: NodeIndex): boolean {
  const byIndex = ({ target, index }: Index): boolean =>
    dottedName(target) === 'script' && index.kind === 'string' && index.value === 'rate';
  const byPath = ({ arguments: args }: Call): boolean =>
    args.some(({ keyword, value }) => keyword?.name === 'd' && dottedName(value) === 'script') &&
    args.some(({ value }) => value.kind === 'string' && /^rate(\.|$)/.test(value.value));
  return nodes.all('index').some(byIndex) || nodes.all('call').some(byPath);
}
