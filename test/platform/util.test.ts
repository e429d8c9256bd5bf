import assert from 'node:assert/strict';
import { Dict } from '../../server/src/values/dict';
import { call, dictFrom } from './support';

const FORM_VALUE = 'forms.form_response_value_from_form_id_and_field_id';
const formValues = dictFrom({ safety: { gloves: false } });

const ANSWERS: [string, object, unknown][] = [
  ['strings.match', { s: 'Laser 2', test: 'L*[0-9]' }, true],
  ['strings.match', { s: 'Laser 2', test: 'l*' }, false],
  ['strings.match', { s: 'Laser 2', test: 'Laser' }, false],
  ['strings.match', { s: '😀\n', test: '?[!a-z]' }, true],
  ['strings.match', { s: '][', test: '[]][' }, true],
  ['strings.match', { s: '', test: '**' }, true],
  ['strings.match', { s: 'ab'.repeat(1000), test: `${'*ab'.repeat(50)}c` }, false],
  ['dicts.get', { d: { a: { b: false } }, path: 'a.b' }, false],
  ['dicts.get', { d: { a: 'text' }, path: 'a.b' }, null],
  ['dicts.get', { d: {}, path: 'constructor' }, null],
  ['dicts.get', { d: null, path: 'a' }, null],
  ['list.sublist', { lst: [1, 2, 3], start: -2 }, [2, 3]],
  ['list.sublist', { lst: [1, 2, 3], start: null, end: 2n }, [1, 2]],
  ['list.sublist', { lst: [1, 2, 3], start: 2, end: 1 }, []],
  ['list.sublist', { lst: [1, 2, 3], start: -1e300, end: 1e300 }, [1, 2, 3]],
  ['random.choice', { lst: ['a', null, 'c'] }, null],
  [FORM_VALUE, { form_id: 'safety', field_id: 'gloves' }, false],
  [FORM_VALUE, { form_id: 'safety', field_id: 'mask' }, null],
  [FORM_VALUE, { form_id: 'other', field_id: 'gloves' }, null],
];

describe('the util library', () => {
  for (const [index, [name, args, expected]] of ANSWERS.entries()) {
    it(`${name} gives ${JSON.stringify(expected)} (${index})`, () => {
      assert.deepEqual(call(`util.${name}`, args, { formValues }).result, expected);
    });
  }

  it('lists the children of a booking, or else the booking', () => {
    const all = (booking: object) =>
      call('util.reservations.all', {}, { context: Dict.of({ reservation: dictFrom(booking) }) }).result;
    assert.deepEqual(all({ units: 1 }), [{ units: 1 }]);
    assert.deepEqual(all({ reservation_children: [{ units: 2 }, { units: 3 }] }), [
      { units: 2 },
      { units: 3 },
    ]);
  });

  it('crashes when there is nothing to give', () => {
    assert.throws(() => call('util.random.choice', { lst: [] }), /empty list/);
    assert.throws(() => call('util.reservations.all'), /no `reservation`/);
  });

  it('warns of a path that picks from a list', () => {
    assert.match(
      call('util.dicts.get', { d: { a: [1] }, path: 'a.0' }).problems[0].message,
      /item of a list/,
    );
  });
});
