import type { Value } from '../../values/value';

export interface FormEffect {
  readonly kind: 'form';
  readonly shown: boolean;
  readonly assumed: readonly string[];
}

export function formEffect(result: Value): FormEffect {
  return { kind: 'form', shown: result === true, assumed: ['`True` shows the field, and `False` hides it.'] };
}
