import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { missingKey } from '../../server/src/values/indexing';
import { expectDiagnostics } from './expectations';

describe('advice', () => {
  it('a crash on the weekday of a date points to datetime.format', () => {
    assert.match(missingKey('day_of_week', ['year', 'month', 'day', 'hour']), /datetime\.format/);
    assert.doesNotMatch(missingKey('weekday', ['weekend']), /datetime\.format/);
  });

  it('a script with no result yet may be a rate, unless it says otherwise', () => {
    const advice = (text) => check(text).diagnostics.find(({ code }) => code === 'missing-return').message;
    assert.match(advice("n = reservation['units']"), /`# sneq: rate`/);
    assert.doesNotMatch(advice("# sneq: reservation\nn = reservation['units']"), /rate/);
  });

  expectDiagnostics(`
--- the weekday of a date
return datetime.info(dt=reservation['start'])['weekday'] < 5  #> hint unknown-key: datetime.format
--- each operator of an assignment is spelt out as itself
n = 2
n *= 3  #> warning undocumented-feature: ´n = n * 3´
n -= n + 1  #> warning undocumented-feature: ´n = n - (n + 1)´
n //= 2  #> warning undocumented-feature: ´n = dec(int(n / 2))´
n %= 2  #> warning undocumented-feature: ´n = n - 2 * dec(int(n / 2))´
return n
--- a key that is None
return {'a': 1}[None]  #> type-mismatch: Test for ´None´ first
--- text added to a number
return 0 + '3'  #> type-mismatch: To add, turn the text into a number with ´dec(...)´
--- a type without its quotes
a = isinstance(input_task['a'], str)  #> invalid-argument: Write ´'str'´
return a or isinstance(input_task['a'], list)  #> undefined-name: Write ´'list'´
--- a key of an Exception in a result
return {'conflict': reservation['purpose']}  #> warning invalid-result: only in an ´Exception´
--- a tax rate in hundredths
return {'invoice_items': [invoice_items[0] + {'tax_rate': 1300}]}  #> warning tax-rate-scale: 130000
--- a dict that may be None, as a test
if parent_reservation:  #> type-mismatch: x != None
    return {}
return {'invoice': {}}
--- the hole is named by what the script tests
if invoice_item_source == 'actualusage':
    seconds = actualusage['duration']
return {'invoice': {'net_days': seconds}}  #> warning possibly-unset: ´invoice_item_source´ is ´'reservation'´
--- the hole in a table
def fits(key=None, units=reservation['units']):
    return units <= key
return find([2, 8], fits) > 2  #> warning possibly-none: ´units´ is above 8
--- one wrong value is reported once, and each dropped str() on its own
hours = int(reservation['duration'] / 3600)
a = hours < 2  #> type-mismatch
b = hours > 6
c = 'For ' + hours  #> type-mismatch
return Exception(str([a, b, c]) + hours)  #> type-mismatch
--- a function passed as its result
def big(key=0):
    return key > 1
return filter([1, 2], big())  #> invalid-argument: no brackets
`);
});

describe('a value that may be None of itself', () => {
  it('is not said to be None when it is None', () => {
    const { diagnostics } = check(
      "# sneq: invoice\nx = parent_reservation['units']\nreturn {'invoice': {'net_days': int(x)}}",
    );
    assert.match(diagnostics[0].message, /^`parent_reservation` may be `None` here/);
  });
});
