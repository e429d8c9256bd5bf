import type { Rule } from '../rule';
import { conflictPunctuation } from './conflict-punctuation';
import { divisionByZero } from './division-by-zero';
import { duplicateKey } from './duplicate-key';
import { exceptionNotReturned } from './exception-not-returned';
import { hiddenLineBreak } from './hidden-line-break';
import { hintMismatch } from './hint-mismatch';
import { impossibleComparison } from './impossible-comparison';
import { indexAssignment } from './index-assignment';
import { invalidArgument } from './invalid-argument';
import { invalidResult } from './invalid-result';
import { invalidValue } from './invalid-value';
import { loopReset } from './loop-reset';
import { missingArgument } from './missing-argument';
import { missingReturn } from './missing-return';
import { mixedIndentation } from './mixed-indentation';
import { optionalKey } from './optional-key';
import { outerFunction } from './outer-function';
import { outerVariable } from './outer-variable';
import { parameterWithoutDefault } from './parameter-without-default';
import { positionalArgument } from './positional-argument';
import { possiblyNone } from './possibly-none';
import { possiblyUnset } from './possibly-unset';
import { syntaxError } from './syntax-error';
import { taxRateScale } from './tax-rate-scale';
import { typeMismatch } from './type-mismatch';
import { unavailableContext } from './unavailable-context';
import { undefinedName } from './undefined-name';
import { undocumentedFeature } from './undocumented-feature';
import { unknownArgument } from './unknown-argument';
import { unknownDirective } from './unknown-directive';
import { unknownFunction } from './unknown-function';
import { unknownKey } from './unknown-key';
import { unreachableCode } from './unreachable-code';
import { unsupportedSyntax } from './unsupported-syntax';
import { unusedResult } from './unused-result';
import { unusedVariable } from './unused-variable';

export const RULES: readonly Rule[] = [
  conflictPunctuation,
  divisionByZero,
  duplicateKey,
  exceptionNotReturned,
  hiddenLineBreak,
  hintMismatch,
  impossibleComparison,
  indexAssignment,
  invalidArgument,
  invalidResult,
  invalidValue,
  loopReset,
  missingArgument,
  missingReturn,
  mixedIndentation,
  optionalKey,
  outerFunction,
  outerVariable,
  parameterWithoutDefault,
  positionalArgument,
  possiblyNone,
  possiblyUnset,
  syntaxError,
  taxRateScale,
  typeMismatch,
  unavailableContext,
  undefinedName,
  undocumentedFeature,
  unknownArgument,
  unknownDirective,
  unknownFunction,
  unknownKey,
  unreachableCode,
  unsupportedSyntax,
  unusedResult,
  unusedVariable,
];
