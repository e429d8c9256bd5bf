import assert from 'node:assert/strict';
import { Decimal } from '../../server/src/values/decimal';
import { calculate } from './calculate';

// The answers are those of Python's `decimal`; `npm run test:peers` compares many more.
const NINES = '9'.repeat(28);
const CALCULATIONS = [
  ['0.1', '+', '0.2', '0.3'],
  ['1.50', '+', '1', '2.50'],
  [NINES, '+', '1', '1.000000000000000000000000000E+28'],
  ['1E+9999', '+', '1E-9999', '1.000000000000000000000000000E+9999'],
  ['1', '-', '1E-9999', `0.${NINES}`],
  ['1.00', '-', '1', '0.00'],
  ['25.00', '*', '0.90', '22.5000'],
  ['1E+9999', '*', '10', 'crash'],
  ['1E-9999', '*', '0.1', 'crash'],
  ['2', '/', '3', '0.6666666666666666666666666666'],
  ['-2', '/', '3', '-0.6666666666666666666666666666'],
  ['2700', '/', '3600', '0.75'],
  ['100', '/', '2.5', '4E+1'],
  ['1', '/', '0', 'crash'],
  ['-7', '//', '2', '-3'],
  ['1E+28', '//', '1', 'crash'],
  ['-7.5', '%', '2', '-1.5'],
  ['1', '%', '0', 'crash'],
  ['1.10', '**', '2', '1.2100'],
  ['2', '**', '-2', '0.25'],
  ['2', '**', '0.5', '1.414213562373095048801688724'],
  ['-8', '**', '0.5', 'crash'],
  ['0', '**', '0', 'crash'],
  ['10', '**', '9999', '1.000000000000000000000000000E+9999'],
  ['11', '**', '9999', 'crash'],
  ['1.0', 'compare', '1', '0'],
  ['-1E+9999', 'compare', '1E-9999', '-1'],
  ['0.000001', 'str', '0', '0.000001'],
  ['0.0000001', 'str', '0', '1E-7'],
];

describe('decimals', () => {
  for (const [left, operation, right, expected] of CALCULATIONS) {
    it(`${left} ${operation} ${right} gives ${expected}`, () => {
      assert.equal(calculate(left, operation, right), expected);
    });
  }

  it('rounds a half away from zero', () => {
    const cents = (text: string) => Decimal.parse(text).roundedHalfUp(2).toString();
    assert.deepEqual(['1.005', '-1.005', '1.0049', '3'].map(cents), ['1.01', '-1.01', '1.00', '3.00']);
  });

  it('reads only numbers', () => {
    for (const text of ['', '.', '1,5', 'NaN', '1e', '0x10'])
      assert.equal(Decimal.parse(text), undefined, text);
  });
});
