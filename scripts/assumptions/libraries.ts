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
        '2026-03-08T03:30:00-04:00',
        'datetime.from_date_and_time',
      ),
      shows(
        'A repeated time is the later one.',
        date(11, 1, ', hour=1, minute=30'),
        '2026-11-01T01:30:00-05:00',
        'datetime.from_date_and_time',
      ),
      ...Object.entries({
        years: '2027-03-03T10:00:00-05:00',
        months: '2026-04-03T10:00:00-04:00',
        weeks: '2026-03-10T10:00:00-04:00',
        hours: '2026-03-03T11:00:00-05:00',
        minutes: '2026-03-03T10:01:00-05:00',
      }).map(([unit, later]) =>
        shows(
          `\`add\` takes \`${unit}\`.`,
          `datetime.add(dt=${START}, ${unit}=1)`,
          later,
          `datetime.add(${unit})`,
        ),
      ),
      shows(
        '`add` takes decimals for weeks and smaller units.',
        `datetime.add(dt=${START}, days=0.5)`,
        '2026-03-03T22:00:00-05:00',
        'datetime.add',
      ),
      shows(
        '`add` adds the larger units first.',
        `datetime.add(dt=${date(1, 30)}, months=1, days=2)`,
        '2026-03-02T00:00:00-05:00',
        'datetime.add',
      ),
      shows(
        'Days keep the wall clock, and smaller units are elapsed time.',
        `t = ${date(3, 8)}\n[str(datetime.add(dt=t, days=1)), str(datetime.add(dt=t, seconds=86400))]`,
        "['2026-03-09T00:00:00-04:00', '2026-03-09T01:00:00-04:00']",
      ),
      ...Object.entries({
        hour: '2026-03-03T10:59:59-05:00',
        day: '2026-03-03T23:59:59-05:00',
        week: '2026-03-08T23:59:59-04:00',
        month: '2026-03-31T23:59:59-04:00',
        year: '2026-12-31T23:59:59-05:00',
      }).map(([unit, end]) =>
        shows(
          `\`end_of\` gives the last whole second of the ${unit}.`,
          `datetime.end_of(dt=${START}, unit='${unit}')`,
          end,
          'datetime.end_of',
        ),
      ),
      shows(
        '`info` has these keys besides `hour`.',
        `datetime.info(dt=${START})`,
        "{'year': 2026, 'month': 3, 'day': 3, 'hour': 10, 'minute': 0, 'second': 0}",
        ...['year', 'month', 'day', 'minute', 'second'].map((key) => `DateParts.${key}`),
      ),
      shows(
        '`format` keeps text in square brackets.',
        `datetime.format(dt=${START}, fmt='[Day] D')`,
        'Day 3',
        'datetime.format',
      ),
      shows(
        "`format` has pendulum's other tokens too.",
        `datetime.format(dt=${START}, fmt='DDDo do e eo wo')`,
        '62nd 2nd 2 3rd 10th',
      ),
      shows(
        '`difference` is `dt1 - dt2`, without its fraction.',
        `datetime.difference(dt1=${START}, dt2=datetime.add(dt=${START}, seconds=6000), as_hours=True)`,
        '-1',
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
        '[2]',
        'util.list.sublist(lst)',
      ),
      shows(
        'A field with no answer gives `None`. Put in your own ids, and leave the field empty.',
        "util.forms.form_response_value_from_form_id_and_field_id(form_id='FORM', field_id='FIELD')",
        'None',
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
        '[1, 0]',
        ...FILTERING,
      ),
      shows(
        'A booking that is partly in the window counts in full.',
        `s = ${START}\napi.reservations.hours_consumed(reservable_id=${RESOURCE}, start=s, end=datetime.add(dt=s, seconds=60))`,
        '2',
        ...TOTALS,
      ),
      {
        ...shows(
          'Any one of `tags` is enough, and an empty list filters nothing.',
          `[api.reservations.count(reservable_id=${RESOURCE}, start=${START}, end=reservation['end'], tags=t) for t in [['probe', 'other'], []]]`,
          '[1, 1]',
          ...FILTERING.map((name) => `${name}(tags)`),
        ),
        fixture: { site: { resources: [{ reservable_id: 'sample-resource', tags: ['probe'] }] } },
      },
      {
        ...shows(
          'The order of `fetch` is unknown. Make a booking on the next day first.',
          `found = api.reservations.fetch(reservable_id=${RESOURCE}, start=${START}, end=datetime.add(dt=${START}, days=2))\n[str(r['start']) for r in found]`,
          "['2026-03-04T10:00:00-05:00', '2026-03-03T10:00:00-05:00']",
          'api.reservations.fetch',
        ),
        fixture: { site: { reservations: [{ start: '2026-03-04 10:00' }] } },
      },
      shows(
        '`attribs_only` keeps just `attribs`, as its name suggests.',
        `api.resources.from_id(reservable_id=${RESOURCE}, attribs=['name'], attribs_only=True)`,
        "{'name': 'Sample resource'}",
        'api.resources.from_id',
      ),
      shows(
        '`available` uses the same window, lists a resource that is not free, and gives `conflict` as a bool. Here everyone may book everything.',
        `s = ${START}\n${availability('datetime.add(dt=s, seconds=-60)', 's')}`,
        "{'all_available': True, 'all_available_for_times': False, 'available': ['sample-resource'], 'not_available': [], 'available_for_times': [{'reservable_id': 'sample-resource', 'available_units': 0, 'conflict': True}], 'not_available_for_times': ['sample-resource'], 'availability_combined': [], 'not_availability_combined': ['sample-resource']}",
        'api.resources.available',
        'api.resources.available(user_id)',
        'Availability.available_for_times',
        'FreeUnits.conflict',
      ),
    ],
  },
];
