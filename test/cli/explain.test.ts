import assert from 'node:assert/strict';
import { Libraries } from '../../server/src/checker/libraries';
import { RULES } from '../../server/src/checker/rules';
import { entriesFor, similarName } from '../../server/src/ide/descriptions/reference';
import { BUILTINS } from '../../server/src/platform/builtins';
import { KIND_NAMES, KINDS } from '../../server/src/platform/kinds';
import { LIBRARY } from '../../server/src/platform/libraries';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

describe('sneq explain', () => {
  const libraries = new Libraries(new Map());
  const declared = { parameters: { user_id: 'str' }, returns: 'bool', doc: 'Whether they are trained.' };
  const root = folder({
    'sneq.json': { functions: { 'api.users.is_trained': declared } },
    'broken/sneq.json': '{',
  });

  for (const [args, status, pattern] of [
    [[], 0, /`possibly-unset`: [^]*api\.users\.is_trained[^]*user_logged_in/],
    [['possibly-unset'], 0, /Level: warning[^]*Reported:\n\n {4}hours = [^]*Mended:/],
    [['datetime.format'], 0, /Format tokens:[^]*`YYYY`/],
    [['api.users.is_trained'], 0, /declared in sneq\.json[^]*Whether they are trained/],
    [["reservation['duration']"], 0, /^reservation\.duration: a key[^]*'duration': dec/],
    [['round'], 0, /not a part of sneq[^]*dec\(int\(/],
    [['posibly-unset'], 2, /^error: .*Did you mean `possibly-unset`\?/],
    [[''], 2, /^error: .*knows\. For the list/],
  ] as const) {
    it(`answers ${JSON.stringify(args)}`, () => {
      const result = sneq(root, ['explain', ...args]);
      assert.equal(result.status, status);
      assert.match(status === 0 ? result.stdout : result.stderr, pattern);
      assert.doesNotMatch(result.stdout, /```|\*\*\w|^(?! {4}).{81}/m);
    });
  }

  it('names a broken sneq.json', () => {
    const { status, stderr } = sneq(`${root}/broken`, ['explain', 'sort']);
    assert.equal(status, 2);
    assert.match(stderr, /sneq\.json:1/);
  });

  it('knows every rule, function, kind and context variable', () => {
    const variables = KIND_NAMES.flatMap((kind) => [...KINDS[kind].context.keys()]);
    const names = [
      ...RULES.map(({ code }) => code),
      ...BUILTINS.keys(),
      ...LIBRARY.keys(),
      ...KIND_NAMES,
      ...variables,
    ];
    assert.deepEqual(
      names.filter((name) => entriesFor(name, libraries).length === 0),
      [],
    );
  });

  for (const [name, meanings] of Object.entries({
    reservation: [
      'a kind of script',
      'a context variable in reservation, rate and approver scripts',
      'a context variable in invoice scripts',
    ],
    form: ['a kind of script', 'a context variable in form scripts'],
    'script.rate.rate_unit': ['a key in rate scripts'],
    'invoice_items.units': ['a key in invoice scripts'],
    'api.resources': ['a library'],
    Person: ['a dict'],
    constructor: [],
  })) {
    it(`finds each meaning of ${name}`, () => {
      const titles = entriesFor(name, libraries).map(({ title }) => title);
      assert.deepEqual(
        titles,
        meanings.map((meaning) => `${name}: ${meaning}`),
      );
    });
  }

  for (const [slip, meant] of Object.entries({
    'reservation.duraton': 'reservation.duration',
    'reservation.nonsense': 'reservation',
    'reservaton.start': 'reservation.start',
    duration: 'reservation.duration',
    sublist: 'util.list.sublist',
    'datetime.fromat': 'datetime.format',
    Sort: 'sort',
    zzzz: undefined,
  })) {
    it(`suggests ${meant} for ${slip}`, () => assert.equal(similarName(slip, libraries), meant));
  }
});
