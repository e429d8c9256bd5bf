// Amounts and counts as people write them: `1.234,50`, `$1,234.50`, `(12.00)`.
import { plainText } from '../../fixtures/time-text/words';
import { Decimal } from '../../values/decimal';
import type { Cell } from './table';

export type DecimalMark = '.' | ',';

const CURRENCY = String.raw`(?:[a-z]{0,3} ?\p{Sc}(?: ?(?:cad|usd|aud|nzd|ca|us))?|cad|usd|eur|gbp|aud|nzd|chf|sek|nok|dkk|jpy|inr|kr\.?|fr\.)`;
const AMOUNT = new RegExp(
  String.raw`^([-+]?) ?${CURRENCY}? ?(-?)([.,]?\d(?:[\d.,'’ ]*\d)?)(e[-+]?\d\d?)?(-?) ?${CURRENCY}?$`,
  'u',
);
const FORMS = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,'’ ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,(\d+))?$/,
};
const LONGEST = 50;

/** The decimal mark that a text leaves no doubt about. `1,234` shows none. */
export function markProvedBy(writing: string): DecimalMark | undefined {
  const digits = partsOf(writing)?.digits ?? '';
  const [byPoint, byComma] = [FORMS['.'].test(digits), FORMS[','].test(digits)];
  if (byPoint !== byComma) return byPoint ? '.' : ',';
  // Where the dollar or pound sign comes first, a comma marks thousands.
  return /^-?[$£] ?\d+,\d{3}$/.test(writing) ? '.' : undefined;
}

/** A number, or else the end of a sentence that says why it is none. */
export function readNumber(cell: Cell, mark: DecimalMark | undefined): Decimal | string {
  const {
    sign = '',
    digits = '',
    exponent = '',
  } = partsOf(typeof cell === 'string' ? cell : cell.digits) ?? {};
  const known = typeof cell === 'string' ? mark : '.';
  const [match, whole = '', fraction] = FORMS[known ?? '.'].exec(digits) ?? [];
  if (!match) return 'is not a number.';
  if (!known && /[.,]/.test(digits)) {
    return 'is ambiguous: no cell shows whether its mark is for thousands or decimals. Write it with two decimals, or with no mark.';
  }
  const plain = `${sign}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
  return Decimal.parse(plain) ?? 'is not a number.';
}

function partsOf(writing: string): { sign: string; digits: string; exponent?: string } | undefined {
  if (writing.length > LONGEST) return undefined;
  const text = plainText(writing).replace(/^(\p{Sc}?) ?\((.*)\)$/u, '-$1$2');
  const [, before, between, digits, exponent, after] = AMOUNT.exec(text) ?? [];
  const sign = `${before}${between}${after}`;
  return digits === undefined || sign.length > 1
    ? undefined
    : { sign: sign.replace('+', ''), digits, exponent };
}
