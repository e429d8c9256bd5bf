import type { Assumption, Topic } from './assumption';

const TWO_RECORDS = {
  actualusage: [
    { start: '2026-03-01 09:00', duration: 3600 },
    { start: '2026-03-01 12:00', duration: 7200 },
  ],
};
const TWO_RESOURCES = { site: { resources: [{ reservable_id: 'FIRST' }, { reservable_id: 'SECOND' }] } };

/** A script that asks for changes once, and then runs `after`. */
function changing(claim: string, changes: string, after: string, ...gives: string[]): Assumption {
  return {
    claim,
    script: `if reservation['purpose'] != 'probe':\n    return Exception({'purpose': 'probe', ${changes}})\n${after}`,
    gives,
  };
}

function beside(claim: string, script: string, other: string, ...gives: string[]): Assumption {
  return { claim: `${claim} Attach \`${other}\` as a second script.`, script, other, gives };
}

function rated(claim: string, fields: string, ...gives: string[]): Assumption {
  return { claim, script: `# sneq: rate\nreturn {${fields}}`, gives };
}

export const EFFECT_TOPICS: readonly Topic[] = [
  {
    title: 'Results of a reservation script',
    intro: 'Make a two-hour booking on the calendar, and watch the booking form.',
    assumptions: [
      {
        claim: 'Any result but `True`, a dict or an `Exception` blocks the booking.',
        script: 'return False',
        gives: ['Blocked, with no conflict message'],
        covers: ['# sneq: reservation'],
      },
      {
        claim: 'A booking is blocked by an `Exception` that changes nothing.',
        script: "return Exception({'lockNote': True})",
        gives: ['Blocked, with no conflict message'],
      },
      {
        claim: 'An empty `reservables` changes nothing.',
        script: "return Exception({'reservables': []})",
        gives: ['Blocked, with no conflict message', 'Booking Sample resource'],
      },
      {
        claim: 'Asking for the value that the booking already has starts another round.',
        script: "return Exception({'purpose': 'probe'})",
        gives: ['a conflict-loop error'],
      },
      changing(
        'Setting one time leaves the other.',
        "'times': {'start': datetime.add(dt=reservation['start'], seconds=3600)}",
        'return True',
        'Time Tue 3 Mar 2026 11:00 to 12:00 (1 hour)',
      ),
      changing(
        'A conflict that comes with changes lasts until the next round, as does every lock that is not permanent.',
        "'conflict': 'Probe', 'lockNote': True, 'times': {'lockStart': True, 'lockEndPermanent': True}",
        'return True',
        'Allowed, with changes',
        'Locked end (for good)',
      ),
      {
        ...changing(
          "Changes reach every child, and a parent's `reservable` is its first child's. Put in two ids of your own.",
          "'note': 'n', 'times': {'end': datetime.add(dt=reservation['end'], seconds=3600)}, 'reservables': [{'reservable_id': 'FIRST'}, {'reservable_id': 'SECOND'}]",
          `children = [[r['purpose'], r['note'], r['duration']] for r in util.reservations.all()]
return Exception(str([util.dicts.get(d=reservation, path='reservable.reservable_id'), children]))`,
          "['FIRST', [['probe', 'n', 10800], ['probe', 'n', 10800]]]",
        ),
        fixture: TWO_RESOURCES,
      },
      beside(
        'Several scripts run in order, and the first `Exception` ends the round.',
        "return Exception({'conflict': 'First'})",
        "return Exception({'conflict': 'Second'})",
        'Blocked by first.sneq: First.',
      ),
    ],
  },
  {
    title: 'Prices',
    intro: 'Attach the script to a rate, make a two-hour booking of one unit, and read its price.',
    assumptions: [
      rated(
        'The price is the rate times the duration, rounded half up to cents.',
        "'rate': 1.50, 'rate_unit': 'per day', 'rate_basis': 'per unit'",
        'Estimated price 0.13',
      ),
      {
        ...rated(
          '`per use`, `each`, `per request` and `per session` charge once, and `per unit` for each unit. Book two units.',
          "'rate': 10, 'rate_unit': 'per use', 'rate_basis': 'per unit'",
          'Estimated price 20.00',
        ),
        fixture: { reservation: { units: 2 } },
      },
      rated(
        '`rate_int`, in cents, is enough.',
        "'rate_int': 500, 'rate_unit': 'each', 'rate_basis': 'per unit'",
        'Estimated price 5.00',
      ),
      rated(
        '`rate` wins over `rate_int`.',
        "'rate': 7, 'rate_int': 500, 'rate_unit': 'each', 'rate_basis': 'per unit'",
        'Estimated price 7.00',
      ),
    ],
  },
  {
    title: 'Invoices',
    intro: 'Attach the script, and draft an invoice for a two-hour booking.',
    assumptions: [
      {
        claim:
          'The discount comes off before tax. Each amount, the discount and each tax round half up to cents.',
        script:
          "# sneq: invoice\nitem = {'item': 'Probe', 'units': 1, 'unit_rate': 100.045, 'tax_rate': 125000}\nreturn {'invoice': {'discount_rate': 1000}, 'invoice_items': [item]}",
        gives: ['Subtotal 100.05', 'Discount 10% -10.01', 'Tax 12.5% of 90.04 11.26', 'Total 101.30'],
      },
      {
        claim:
          'Digits that a division cuts off do not cost a cent: a sixth of an hour at 15.75 is 2.63, like 2.625.',
        script:
          "# sneq: invoice\nreturn {'invoice_items': [{'item': 'Probe', 'units': 600 / 3600, 'unit_rate': 15.75}]}",
        gives: ['Total 2.63'],
      },
      {
        claim: 'An item without `units` has the hours booked, and one without `unit_rate` costs nothing.',
        script:
          "# sneq: invoice\nreturn {'invoice_items': [{'item': 'A', 'unit_rate': 10}, {'item': 'B', 'units': 1}]}",
        gives: ['A 2 10.00 20.00', 'B 1 0.00 0.00'],
      },
      {
        claim:
          'Actual Usage items are grouped by resource, with the description and date of the first. Of records that set one invoice field, the last wins. Invoice a record of one hour and one of two.',
        script: `# sneq: invoice actualusage
text = str(util.dicts.get(d=actualusage, path='duration'))
return {'invoice': {'memo': text}, 'invoice_items': [{'item': 'Probe', 'description': text, 'unit_rate': 10}]}`,
        gives: ['Probe sample-usage-1, sample-usage-2 3 10.00 30.00', '3600', 'memo 7200'],
        fixture: TWO_RECORDS,
      },
    ],
  },
  {
    title: 'Approvers, workflows and forms',
    assumptions: [
      {
        claim:
          "Without `anyapprovers`, the booking's own setting says whether one approval is enough. Put in two user ids, and have one of them approve a request.",
        script:
          "# sneq: approver\nreturn {'approvers': [{'approver_user_id': 'FIRST'}, {'approver_user_id': 'SECOND'}]}",
        gives: ['Goes to 2 approvers'],
      },
      {
        claim: "`'skip': True` skips the later tasks.",
        script: "# sneq: workflow\nreturn {'skip': True}",
        gives: ['The later tasks are skipped'],
      },
      {
        claim: 'Any other `skip` names the tasks to skip. Put in the id of a later task.',
        script: "# sneq: workflow\nreturn {'skip': ['TASK']}",
        gives: ["Skips ['TASK']"],
      },
      {
        claim: 'An item without `for_task_id` goes to every later task.',
        script: "# sneq: workflow\nreturn {'list': {'items': [{'name': 'probe'}]}}",
        gives: ["Every later task gets {'name': 'probe'}"],
      },
      {
        claim: "A field's script returns a bool, and `False` hides the field. Open the form to see.",
        script: '# sneq: form\nreturn False',
        gives: ['The field is hidden'],
        covers: ['# sneq: form'],
      },
      {
        claim:
          'What an `Exception` does in these kinds, or in an invoice script, is unknown. Try it in each.',
        script: "# sneq: form\nreturn Exception('Probe')",
        gives: ['it has no effect'],
      },
    ],
  },
];
