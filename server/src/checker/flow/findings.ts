import type { Builtin } from '../../platform/builtins';
import type { Call, Def, Expression, Hint, Name } from '../../syntax/ast';
import type { Span } from '../../text/span';
import type { Callee, DictAtom, Type } from '../types/type';
import type { ClockPart } from './clock-parts';

/** What following the script's flow turns up. The rules decide which of it to report, and in what words. */
export interface FindingDetails {
  /** An operation that no value here allows. `value` is set if one value is to blame wherever it is used so. */
  mismatch: { readonly message: string; readonly value?: object };
  /** An operation that some of the values here do not allow. `value` is the one to blame. */
  'maybe-mismatch': {
    readonly message: string;
    readonly when: string;
    readonly value: object;
    readonly written: Span | undefined;
  };
  /** An operation on known values that is sure to crash. */
  crash: { readonly message: string };
  'zero-divisor': object;
  'maybe-zero-divisor': { readonly when: string };
  /** An argument of `datetime.from_date_and_time` that may leave its range. */
  'maybe-no-such-date': { readonly part: ClockPart; readonly when: string };
  'maybe-none': { readonly when: string; readonly value: object };
  unset: {
    readonly name: Name;
    readonly always: boolean;
    readonly when: string;
    readonly owner: Def | undefined;
  };
  'absent-key': { readonly key: string; readonly dict: DictAtom };
  /** A key that QReserve's dict may have, but we do not know. */
  'unlisted-key': { readonly key: string; readonly dict: DictAtom };
  'maybe-absent-key': {
    readonly key: string;
    readonly when: string;
    readonly target: Expression;
    readonly dict: object;
    /** The keys of a dict that surely lacks this one. */
    readonly others: readonly string[];
  };
  'outside-choices': { readonly text: string; readonly choices: readonly string[] };
  'falls-off': { readonly def: Def | undefined; readonly when: string };
  call: { readonly node: Call; readonly callee: Callee; readonly types: readonly Type[] };
  'callback-result': { readonly builtin: Builtin; readonly name: string; readonly type: Type };
  result: { readonly raised: boolean; readonly type: Type };
  hinted: { readonly hint: Hint; readonly subject: string; readonly type: Type };
  undocumented: { readonly feature: TypedFeature };
}

/** Undocumented features that only types can show. */
export type TypedFeature =
  | 'len-of-str'
  | 'len-of-dict'
  | 'index-of-str'
  | 'one-variable-over-dict'
  | 'two-variables-over-list'
  | 'in-str';

export type FindingKind = keyof FindingDetails;

export type Finding<Kind extends FindingKind = FindingKind> = FindingDetails[Kind] & {
  readonly kind: Kind;
  readonly at: Span;
  /** For a finding inside a function, the call that was being followed. */
  readonly via: Span | undefined;
};
