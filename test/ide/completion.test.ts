import assert from 'node:assert/strict';
import { join } from 'node:path';
import { check } from '../../server/src/checker/check';
import { casesOf } from '../../server/src/fixtures/cases';
import { DEFAULT_CONFIG } from '../../server/src/fixtures/config';
import { DISK } from '../../server/src/host/disk';
import { completionsAt } from '../../server/src/ide/completion';
import { signatureHelpAt } from '../../server/src/ide/signature-help';
import { applyEdits } from '../../server/src/text/span';
import { fixturesFor } from '../../server/src/workspace/fixtures';
import { folder } from '../support/folder';

const FIXTURE = {
  reservation: { meta_data: { lab: { room: 'B1', "it's": 1 }, samples: [{ mass: 1 }] } },
  site: { resources: [{ reservable_id: 'laser', tags: ['shop'] }], usergroups: { Students: ['u1'] } },
  form_values: { safety: { trained: 'yes' }, other: { colour: 'red' } },
};
const RATE = '# sneq: rate\n';
const FORM_VALUE = 'util.forms.form_response_value_from_form_id_and_field_id';

/** `$0` marks the cursor. */
function itemsIn(marked) {
  const checked = check(marked.replace('$0', ''));
  const setting = { ...checked, config: DEFAULT_CONFIG, clock: 0 };
  const fixtures =
    checked.kind === 'reservation'
      ? fixturesFor(DISK, join(folder({ 'a.fixture.json': FIXTURE }), 'a.sneq'))
      : [];
  return completionsAt(
    checked,
    marked.indexOf('$0'),
    fixtures.flatMap((each) => casesOf(each, setting)),
  );
}

describe('completion', () => {
  for (const [source, wanted, unwanted = ''] of [
    [`${RATE}a = 1\nb = $0\nc = 1`, 'a reservation len api True', 'b c invoice return Exception'],
    ['res$0', 'reservation return'],
    ['# sneq: invoice\nx = in$0', 'invoice'],
    [`${RATE}a = 1\ndef f(p=1):\n  q = 1\n  $0\nreturn 1`, 'p q len', 'a f reservation'],
    [`${RATE}a = 1\ndef f(p=1, q=$0`, 'a reservation', 'p'],
    ['x = [$0 for item in [1]]', 'item'],
    ['x = [1 for item in $0]', 'len', 'item'],
    ['# sneq: form\nreturn $0', 'form util', 'datetime'],
    ["if invoice_item_source == 'actualusage':\n  x = $0", 'actualusage', 'reservation'],
    ["if invoice_item_source == 'actualusage':\n  x = 1\nelse:\n  x = $0", 'reservation', 'actualusage'],
    ['x = api.$0', 'reservations resources', 'len'],
    ['x = datetime.start_of(dt=datetime.now(), $0', 'unit', 'dt len'],
    ['def f(a=1, b=2):\n  return a\nreturn f(b=1, $0)', 'a', 'b'],
    ['def f(a: $0):\n  return a', 'dec list', 'len'],
    ['if True $0', 'and', 'len'],
    ["x = reservation['$0\nreturn True", 'duration', 'len'],
    ["d = {'a': {'b': 1}}\nreturn d['a']['$0']", 'b', 'a'],
    ["return '$0' in reservation", 'checked_in'],
    ["m = reservation['meta_data']\nreturn m['lab']['$0']", 'room', 'lab'],
    ["for s in reservation['meta_data']['samples']:\n  x = s['$0']", 'mass'],
    ["def f(m=reservation['meta_data']):\n  return m['$0']", 'lab'],
    ["x = util.dicts.get(d=reservation, path='meta_data.lab.$0')", 'room'],
    [`${RATE}return {'$0'}`, 'rate rate_unit'],
    [`${RATE}return {\n  'rate': 1,\n  '$0'\n  'sku': 'a'\n}`, 'rate_unit', 'rate sku'],
    [`${RATE}return {\n  '$0\n  'sku': 'a'\n}`, 'rate_unit', 'sku'],
    [`${RATE}return {\n  $0\n  'sku': 'a'\n}`, 'rate_unit', 'sku'],
    [`${RATE}r = {'$0'}\nreturn r`, 'rate_unit'],
    [`${RATE}def f():\n  return {'rate_unit': '$0'}\nreturn f()`, 'each'],
    ["for item in invoice_items:\n  x = item + {'$0'}", 'unit_rate'],
    ["return {'invoice_items': [i + {'$0'} for i in invoice_items]}", 'unit_rate'],
    ["return Exception({'times': {'$0", 'start lockEnd', 'conflict'],
    ["if invoice_item_source == '$0", 'actualusage'],
    ["if invoice_item_source in ['reservation', '$0']:", 'actualusage', 'reservation'],
    ["x = isinstance(1, '$0')", 'dec datetime'],
    ["x = datetime.format(dt=datetime.now(), fmt='dddd') == '$0'", 'Monday'],
    ["x = api.resources.tags(reservable_id='$0')", 'laser'],
    ["x = reservation['reservable']['reservable_id'] == '$0'", 'laser'],
    ["t = api.resources.tags(reservable_id='laser')\nreturn '$0' in t", 'shop'],
    ["x = api.reservations.count(tags=['$0'])", 'shop'],
    ["x = api.reservations.count(usergroup_name='$0')", 'Students'],
    [`x = ${FORM_VALUE}(form_id='$0')`, 'safety other'],
    [`x = ${FORM_VALUE}(form_id='safety', field_id='$0')`, 'trained', 'colour'],
    ["hours = reservation['duration']\nreturn {'$0'}", 'rate_unit disclaimer_top'],
    ["if reservation['units'] > 1:\n  return True\nreturn {'$0'}", 'disclaimer_top', 'rate_unit'],
    ['# sneq: $0', 'rate ignore'],
    ['x = 1  # sneq: $0', 'ignore', 'rate'],
    ['# sneq: invoice $0', 'actualusage'],
    ['x = 1  # sneq: ignore[unknown-key, $0]', 'optional-key', 'unknown-key'],
  ]) {
    it(`offers ${wanted} in ${JSON.stringify(source)}`, () => {
      const labels = itemsIn(source).map(({ label }) => label);
      for (const label of wanted.split(' ')) assert.ok(labels.includes(label), `no ${label} in ${labels}`);
      for (const label of unwanted.split(' ')) assert.ok(!labels.includes(label), label);
    });
  }

  for (const source of [
    '# res$0',
    "x = 'res$0'",
    'x = 1.$0',
    'def $0',
    'def f(a$0',
    'for $0',
    'x = reservation.$0',
    '# sneq: form\nx = datetime.$0',
  ]) {
    it(`offers nothing in ${JSON.stringify(source)}`, () => assert.deepEqual(itemsIn(source), []));
  }

  for (const [source, label, expected] of [
    ['x = reservation[$0]', 'duration', "x = reservation['duration']"],
    ['x = reservation["du$0xx"]', 'duration', 'x = reservation["duration"]'],
    ["x = reservation['du$0]", 'duration', "x = reservation['duration']"],
    ["x = reservation['meta_data']['lab']['$0']", "it's", "x = reservation['meta_data']['lab']['it\\'s']"],
    [
      "x = util.dicts.get(d=reservation, path='re$0s.name')",
      'reservable',
      "x = util.dicts.get(d=reservation, path='reservable.name')",
    ],
    ["x = datetime.format(fmt='YYYY-M$0')", 'MM', "x = datetime.format(fmt='YYYY-MM')"],
    ['x = datetime.start_of(u$0)', 'unit', 'x = datetime.start_of(unit=)'],
    ["x = datetime.start_of(u$0='day')", 'unit', "x = datetime.start_of(unit='day')"],
    [`${RATE}return {ra$0}`, 'rate', `${RATE}return {'rate': }`],
    ['# sneq:$0', 'rate', '# sneq: rate'],
  ]) {
    it(`writes ${JSON.stringify(expected)} from ${JSON.stringify(source)}`, () => {
      const item = itemsIn(source).find((each) => each.label === label);
      assert.equal(applyEdits(source.replace('$0', ''), [item]), expected);
    });
  }
});

describe('signature help', () => {
  for (const [source, name, active] of [
    ['x = datetime.first_of(dt=datetime.now(), unit=$0', 'datetime.first_of', 'unit: str'],
    ["x = datetime.start_of(unit='day', $0)", 'datetime.start_of', 'dt: datetime'],
    ['x = datetime.start_of(dt=datetime.now($0))', 'datetime.now', undefined],
    ['x = reduce([1, 2], $0', 'reduce', 'step: function'],
    ['x = len([1, $0])', 'len', 'items: list | str | dict[str, any]'],
    ['def f(a=1, b=2):\n  return a\nreturn f(a=1, $0', 'f', 'b: dec = 2'],
  ]) {
    it(`follows ${JSON.stringify(source)}`, () => {
      const help = signatureHelpAt(check(source.replace('$0', '')), source.indexOf('$0'));
      assert.deepEqual([help.opening, help.parameters[help.active]?.label], [`${name}(`, active]);
    });
  }
});
