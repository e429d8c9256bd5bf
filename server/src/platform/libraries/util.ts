import { spend } from '../../values/budget';
import { Crash } from '../../values/crash';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import type { Value } from '../../values/value';
import type { LibraryFunction } from '../library';
import { ANY, ANY_DICT, BOOL, either, INTEGER, listOf, NONE, optional, required, STR } from '../shape';
import { RESERVATION } from '../shapes/reservation';
import { checked, given, givenNumber, parameters, reportIgnored } from './arguments';
import { matchesPattern } from './shell-pattern';
import { partsOf } from './site';

const match: LibraryFunction = {
  name: 'util.strings.match',
  doc: 'Whether the whole text fits a pattern. Upper and lower case differ.',
  parameters: parameters({
    s: required(STR, 'The text to look at.'),
    test: required(
      STR,
      'The pattern: `*` stands for any text, `?` for one character, `[a-z]` for one of those and `[!a-z]` for any other.',
    ),
  }),
  returns: BOOL,
  complete: true,
  run: (args) => matchesPattern(checked(args, 's', 'str'), checked(args, 'test', 'str')),
};

const get: LibraryFunction = {
  name: 'util.dicts.get',
  doc: 'Reads a value from a dict, or from dicts inside it. Gives `None`, and does not crash, if a key is missing.',
  parameters: parameters({
    d: required(either(ANY_DICT, NONE), 'The dict to read.'),
    path: required(STR, "The keys, joined by dots: `'reserved_for.email'`."),
  }),
  returns: ANY,
  complete: false,
  run(args, world) {
    const path = checked(args, 'path', 'str');
    spend(path.length);
    let value: Value = args.get('d') ?? null;
    for (const key of path.split('.')) {
      if (value instanceof List && /^-?\d+$/.test(key)) {
        const reason = 'It is not known whether a path can pick an item of a list, so the answer was `None`.';
        reportIgnored(world, get.name, 'path', reason);
      }
      if (!(value instanceof Dict)) return null;
      value = value.get(key) ?? null;
    }
    return value;
  },
};

const sublist: LibraryFunction = {
  name: 'util.list.sublist',
  doc: 'A part of a list. Positions count from 0, and negative ones from the end.',
  parameters: parameters({
    lst: required(
      listOf(ANY),
      'The list to take from.',
      'We assume this name, which `util.random.choice` uses.',
    ),
    start: optional(INTEGER, 'The first position to take; the beginning if left out.'),
    end: optional(INTEGER, 'The position to stop before; the end if left out.'),
  }),
  returns: listOf(ANY),
  complete: false,
  run: (args) =>
    new List(
      checked(args, 'lst', 'list').toArray().slice(givenNumber(args, 'start'), givenNumber(args, 'end')),
    ),
};

const choice: LibraryFunction = {
  name: 'util.random.choice',
  doc: "One item of a list, picked at random. Here the fixture's `seed` makes the pick repeatable.",
  parameters: parameters({ lst: required(listOf(ANY), 'The items to pick from. It must not be empty.') }),
  returns: ANY,
  complete: false,
  run(args, world) {
    const list = checked(args, 'lst', 'list');
    const item = list.at(Math.floor(world.random() * list.length));
    if (item === undefined) {
      throw new Crash('`util.random.choice` cannot pick from an empty list. Test `len(...) > 0` first.');
    }
    return item;
  },
};

const all: LibraryFunction = {
  name: 'util.reservations.all',
  doc: 'One booking for each resource being booked: the children of a multi-resource booking, or else a list of the one.',
  parameters: parameters({}),
  returns: { ...listOf(RESERVATION), nonEmpty: true },
  complete: false,
  run(_, world) {
    const booking = given(world.context, 'reservation', 'dict');
    if (!booking) {
      throw new Crash(
        '`util.reservations.all` needs a booking, and this run has no `reservation`. Call it only where `reservation` exists.',
      );
    }
    return new List(partsOf(booking));
  },
};

const formValue: LibraryFunction = {
  name: 'util.forms.form_response_value_from_form_id_and_field_id',
  doc: "The answer given in one field of a booking's form. Here it comes from the fixture's `form_values`.",
  parameters: parameters({
    form_id: required(STR, "The id of the form, which the form editor's advanced mode shows."),
    field_id: required(STR, "The id of the field, which the form editor's advanced mode shows."),
  }),
  returns: ANY,
  complete: false,
  assumed: 'We assume that a field with no answer gives `None`.',
  run: (args, world) =>
    given(world.formValues, checked(args, 'form_id', 'str'), 'dict')?.get(checked(args, 'field_id', 'str')) ??
    null,
};

export const UTIL_FUNCTIONS = [match, get, sublist, choice, all, formValue];
