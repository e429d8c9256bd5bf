import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { hoverAt } from '../../server/src/ide/hover';
import { BUILTINS } from '../../server/src/platform/builtins';
import { KINDS } from '../../server/src/platform/kinds';
import { LIBRARY } from '../../server/src/platform/libraries';

/** `$0` marks the cursor. */
function hoverIn(marked) {
  const text = marked.replace('$0', '');
  const found = hoverAt(check(text, {}), marked.indexOf('$0'));
  return found && { covers: text.slice(found.start, found.end), markdown: found.markdown };
}

describe('hover', () => {
  for (const [source, covers, expected] of [
    ['return reserv$0ation', 'reservation', /reservation: Reservation\n.*`start` \(datetime\)/s],
    ['return reservation$0', 'reservation', /being made/],
    ["reservation = reserv$0ation + {'a': 1}", 'reservation', /being made/],
    ['def f(reservation=reserv$0ation):\n  return 1', 'reservation', /being made/],
    ['# sneq: rate\nreturn scr$0ipt', 'script', /`rate` \(/],
    ['# sneq: reservation\nreturn scr$0ipt', 'script', /^(?!.*`rate`).*site_reservation_script_id/s],
    ['# sneq: approver\nreturn scr$0ipt', 'script', /approvers_script_id/],
    [
      '# sneq: invoice actualusage\nreturn reserv$0ation',
      'reservation',
      /invoice_item_source == 'reservation'/,
    ],
    ['return invoice_$0items', 'invoice_items', /Keys of each item.*`unit_rate`/s],
    ['return previous_$0reservation', 'previous_reservation', /Reservation \| None.*\*\*Assumed:\*\*/s],
    ['# sneq: rate\nreturn inv$0oice', 'invoice', /Only invoice scripts have `invoice`.*kind is `rate`/],
    ["return reservation['dur$0ation']", "'duration'", /'duration': dec\n.*seconds/s],
    ["return reservation['dur$0ation", "'duration", /seconds/],
    ["return reservation['reserved_for']['em$0ail']", "'email'", /'email': str/],
    ["return reservation['checked_$0in']", "'checked_in'", /may be absent/],
    ["return reservation['approvals'][0]['sta$0tus']", "'status'", /One of `'approved'`/],
    ["r = reservation\nreturn r['un$0its']", "'units'", /'units': dec/],
    ["for item in invoice_items:\n  n = item['unit_$0rate']", "'unit_rate'", /'unit_rate': /],
    ["return util.dicts.get(d=reservation, path='reserved_for.em$0ail')", 'email', /'email': str/],
    ["return util.dicts.get(d=reservation, path='reserved_$0for.email')", 'reserved_for', /`user_id`/],
    ["return {'rate_$0unit': 'hourly'}", "'rate_unit'", /One of .*`'per use'`/],
    ["return {'invoice_items': [{'un$0its': 1}]}", "'units'", /'units': /],
    ["def f():\n  return Exception({'times': {'st$0art': 1}})", "'start'", /'start': datetime/],
    ['return red$0uce([], f, 0)', 'reduce', /reduce\(items, step, start\).*idx_to_end/s],
    ['return st$0r(1)', 'str', /\*\*Assumed:\*\*/],
    ['return datetime.sta$0rt_of(', 'start_of', /^(?!.*may accept more).*`unit`.*'week'/s],
    ['return datetime.a$0dd()', 'add', /may accept more/],
    ["return datetime.start_of(un$0it='day')", 'unit', /unit: str.*'week'/s],
    ['return api.resou$0rces.tags()', 'resources', /`api\.resources\.from_id`/],
    ['return ut$0il.', 'util', /`util\.dicts\.get`/],
    ['# sneq: ra$0te\nreturn 1', '# sneq: rate', /Context variables.*Keys of the result.*`rate_basis`/s],
    ["return 'reserv$0ation'", "'reservation'", /^```sneq\nstr\n```$/],
    ['reservation = 1\nreturn reserv$0ation', 'reservation', /^```sneq\nreservation: dec\n```$/],
    ['len = 1\nreturn le$0n', 'len', /len: dec/],
    ["def f(a=0):\n  return $0a\nreturn f(a='x')", 'a', /a: str.*parameter of `f`/s],
    ['def f(a=0):\n  return a\nreturn f($0a=1)', 'a', /a: dec = 0/],
    [
      '# sneq: plain\n# Doubles.\ndef f(a=0):\n  return a * 2\nreturn $0f(a=1)',
      'f',
      /sneq\n# Doubles.\ndef f\(a: dec = 0\) -> dec/,
    ],
    ["d = {'a': [1]}\nreturn d['$0a']", "'a'", /'a': list\[dec\]/],
    ["return {'$0a': True}", "'a'", /'a': bool/],
    ["def f():\n  return {'rate_$0unit': 1}\nreturn f()", "'rate_unit'", /One of/],
    ['return 1 $0< 2', '1 < 2', /bool/],
    ['$0text = str(1)', 'text', /text: str.*Assumed/s],
    ['x = 1  # sneq: ignore[unused-$0variable]', 'unused-variable', /Level: hint/],
  ]) {
    it(`describes ${JSON.stringify(source)}`, () => {
      const found = hoverIn(source);
      assert.equal(found?.covers, covers);
      assert.match(found.markdown, expected);
    });
  }

  for (const source of ['$0', '# reserv$0ation', 'return unkn$0own', 'return api.users.some_$0call()']) {
    it(`has nothing to say about ${JSON.stringify(source)}`, () => assert.equal(hoverIn(source), undefined));
  }

  it('describes everything in the catalog', () => {
    for (const { name, doc } of [...BUILTINS.values(), ...LIBRARY.values()]) {
      assert.ok(hoverIn(`return ${name}$0()`).markdown.includes(doc), name);
    }
    for (const [kind, { context }] of Object.entries(KINDS)) {
      for (const [name, { doc }] of context) {
        assert.ok(hoverIn(`# sneq: ${kind}\nreturn $0${name}`).markdown.includes(doc), `${name} in ${kind}`);
      }
    }
  });

  it('answers at every offset of a half-typed script', () => {
    const text =
      "def f(a=api.x):\n  return Exception({'times': [util.dicts.get(d=script, path='a.b')[0]]})\n";
    for (let length = 0; length <= text.length; length++) {
      const checked = check(text.slice(0, length), {});
      for (let offset = 0; offset <= length; offset++) {
        const found = hoverAt(checked, offset);
        assert.ok(!found || (found.start <= offset && offset <= found.end));
      }
    }
  });
});
