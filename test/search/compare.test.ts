import assert from 'node:assert/strict';
import { compared } from './support';

const tiers = (first = 60, later = 45, test = 'hours > 4') => `FIRST = ${first}
LATER = ${later}
hours = reservation['duration'] / 3600
if ${test}:
    return {'rate': LATER, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
return {'rate': FIRST, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const limit = (test, text = 'Too many.') => `if ${test}:\n    return Exception('${text}')\nreturn True\n`;
const messages = (old, now) => compared(old, now).differences.map(({ message }) => message);

describe('a comparison', () => {
  it('gives both prices, and the extent', () => {
    assert.deepEqual(messages(tiers(), tiers(60, 45, 'hours > 4.25')), [
      'A booking of 4 hours 15 minutes costs 255.00 now, and before it cost 191.25. With the rest the same, it differs from 4 hours 1 minute to 4 hours 15 minutes.',
    ]);
  });

  it('tells two causes apart', () => {
    assert.deepEqual(
      messages(tiers(), tiers(70, 50))
        .map((text) => /costs (\S+) now/.exec(text)[1])
        .sort(),
      ['140.00', '250.00'],
    );
  });

  it('puts the gravest first', () => {
    const now = `if reservation['units'] == 9:\n    return [][0]\n${limit("reservation['units'] > 2", 'No.')}`;
    const { differences } = compared(limit("reservation['units'] > 3"), now);
    assert.deepEqual(
      differences.map(({ change }) => change),
      ['failure', 'verdict', 'wording'],
    );
  });

  it('takes the last digits of a division, and the order of approvers, for no difference', () => {
    const rate = (amount) => `return {'rate': ${amount}, 'rate_unit': 'per use', 'rate_basis': 'per unit'}`;
    assert.deepEqual(
      messages(rate("reservation['duration'] / 3600 * 30"), rate("reservation['duration'] * 30.00 / 3600")),
      [],
    );
    const approvers = (...ids) =>
      `return {'approvers': [${ids.map((id) => `{'approver_user_id': '${id}'}`)}]}`;
    assert.deepEqual(messages(approvers('a', 'b'), approvers('b', 'a')), []);
  });

  it('is refused if no booking gets past a call without a stub', () => {
    assert.throws(
      () => messages(limit('api.users.other()'), limit('not api.users.other()')),
      /could not be compared.*api\.users\.other/,
    );
  });

  it('says when a failure is mended', () => {
    assert.match(
      messages(limit("10 / (reservation['units'] - 2) > 100"), limit('False')).join(),
      /for 2 units is allowed now, and before it failed \(Division by zero/,
    );
  });
});
