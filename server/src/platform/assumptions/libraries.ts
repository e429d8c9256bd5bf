import { shows, type Topic } from './assumption';

const START = "reservation['start']";
const RESOURCE = "reservation['reservable']['reservable_id']";
const TOTALS = ['units', 'hours', 'days'].map((measure) => `api.reservations.${measure}_consumed`);
const FILTERING = ['api.reservations.count', ...TOTALS, 'api.reservations.fetch'];

function date(month: number, day: number, time = ''): string {
  return `datetime.from_date_and_time(year=2026, month=${month}, day=${day}${time})`;
}

function availability(start: string, end: string): string {
  return `api.resources.available(requested=[[${RESOURCE}, 1]], start=${start}, end=${end}, user_id=user_logged_in['user_id'])`;
}

export const LIBRARY_TOPICS: readonly Topic[] = [
  {
    title: 'datetime',
    intro:
      "Where QReserve is silent we follow Python's `pendulum`. The clocks in Toronto change at 02:00 on 8 March and 1 November 2026: in another zone, put in your own dates.",
    assumptions: [
      shows(
        'A time that the clocks skip moves forward.',
        date(3, 8, ', hour=2, minute=30'),
        'datetime.from_date_and_time',
      ),
      shows(
        'A repeated time is the later one.',
        date(11, 1, ', hour=1, minute=30'),
        'datetime.from_date_and_time',
      ),
      ...['years', 'months', 'weeks', 'hours', 'minutes'].map((unit) =>
        shows(`\`add\` takes \`${unit}\`.`, `datetime.add(dt=${START}, ${unit}=1)`, `datetime.add(${unit})`),
      ),
      shows(
        '`add` takes decimals for weeks and smaller units.',
        `datetime.add(dt=${START}, days=0.5)`,
        'datetime.add',
      ),
      shows(
        '`add` adds the larger units first.',
        `datetime.add(dt=${date(1, 30)}, months=1, days=2)`,
        'datetime.add',
      ),
      shows(
        'Days keep the wall clock, and smaller units are elapsed time.',
        `t = ${date(3, 8)}\n[str(datetime.add(dt=t, days=1)), str(datetime.add(dt=t, seconds=86400))]`,
      ),
      ...['hour', 'day', 'week', 'month', 'year'].map((unit) =>
        shows(
          `\`end_of\` gives the last whole second of the ${unit}.`,
          `datetime.end_of(dt=${START}, unit='${unit}')`,
          'datetime.end_of',
        ),
      ),
      shows(
        '`info` has these keys besides `hour`.',
        `datetime.info(dt=${START})`,
        ...['year', 'month', 'day', 'minute', 'second'].map((key) => `DateParts.${key}`),
      ),
      shows(
        '`format` keeps text in square brackets.',
        `datetime.format(dt=${START}, fmt='[Day] D')`,
        'datetime.format',
      ),
      shows(
        "`format` has pendulum's other tokens too.",
        `datetime.format(dt=${START}, fmt='DDDo do e eo wo')`,
      ),
      shows(
        '`difference` is `dt1 - dt2`, without its fraction.',
        `datetime.difference(dt1=${START}, dt2=datetime.add(dt=${START}, seconds=6000), as_hours=True)`,
        'datetime.difference',
      ),
    ],
  },
  {
    title: 'util',
    assumptions: [
      shows(
        '`sublist` calls its list `lst`.',
        'util.list.sublist(lst=[1, 2, 3], start=1, end=2)',
        'util.list.sublist(lst)',
      ),
      shows(
        'A field with no answer gives `None`. Put in your own ids, and leave the field empty.',
        "util.forms.form_response_value_from_form_id_and_field_id(form_id='FORM', field_id='FIELD')",
        'util.forms.form_response_value_from_form_id_and_field_id',
      ),
    ],
  },
  {
    title: 'api',
    intro:
      'Make a two-hour booking on the calendar, of a resource that has one unit, the tag `probe` and no other booking that day.',
    assumptions: [
      shows(
        'A window takes in a booking that starts exactly at `end`, but not one that ends exactly at `start`.',
        `id = ${RESOURCE}
s = ${START}
e = reservation['end']
windows = [[datetime.add(dt=s, seconds=-60), s], [e, datetime.add(dt=e, seconds=60)]]
[api.reservations.count(reservable_id=id, start=w[0], end=w[1]) for w in windows]`,
        ...FILTERING,
      ),
      shows(
        'A booking that is partly in the window counts in full.',
        `s = ${START}\napi.reservations.hours_consumed(reservable_id=${RESOURCE}, start=s, end=datetime.add(dt=s, seconds=60))`,
        ...TOTALS,
      ),
      {
        ...shows(
          'Any one of `tags` is enough, and an empty list filters nothing.',
          `[api.reservations.count(reservable_id=${RESOURCE}, start=${START}, end=reservation['end'], tags=t) for t in [['probe', 'other'], []]]`,
          ...FILTERING.map((name) => `${name}(tags)`),
        ),
        fixture: { site: { resources: [{ reservable_id: 'sample-resource', tags: ['probe'] }] } },
      },
      {
        ...shows(
          'The order of `fetch` is unknown. Make a booking on the next day first.',
          `found = api.reservations.fetch(reservable_id=${RESOURCE}, start=${START}, end=datetime.add(dt=${START}, days=2))\n[str(r['start']) for r in found]`,
          'api.reservations.fetch',
        ),
        fixture: { site: { reservations: [{ start: '2026-03-04 10:00' }] } },
      },
      shows(
        '`attribs_only` keeps just `attribs`, as its name suggests.',
        `api.resources.from_id(reservable_id=${RESOURCE}, attribs=['name'], attribs_only=True)`,
        'api.resources.from_id',
      ),
      shows(
        '`available` uses the same window, lists a resource that is not free, and gives `conflict` as a bool. Here everyone may book everything.',
        `s = ${START}\n${availability('datetime.add(dt=s, seconds=-60)', 's')}`,
        'api.resources.available',
        'api.resources.available(user_id)',
        'Availability.available_for_times',
        'FreeUnits.conflict',
      ),
    ],
  },
];
