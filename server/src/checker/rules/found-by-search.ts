// The faults that only a run shows, so `sneq explore` reports them and the checker does not.
import type { Rule } from '../rule';

export const crash: Rule = {
  code: 'crash',
  level: 'error',
  summary: 'A booking on which the script crashes.',
  explanation:
    '`sneq explore` found a booking that stops the script. Test for that booking before the line that fails. ' +
    "It is a warning if it needs something that your site may not have: rule that out with the fixture's `possible`.",
  bad: `# sneq: rate
rate = [30, 25][reservation['units'] - 1]
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  good: `# sneq: rate
rate = 30
if reservation['units'] > 1:
    rate = 25
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
};

export const conflictLoop: Rule = {
  code: 'conflict-loop',
  level: 'error',
  summary: 'A booking that the script never stops changing.',
  explanation:
    'The script runs again on a booking that it has changed, and `sneq explore` found one that it objects to ' +
    'every time. Make the changed booking one that the script accepts.',
  bad: `# sneq: reservation
if reservation['units'] > 4:
    return Exception({'purpose': 'Large group'})
return True`,
  good: `# sneq: reservation
if reservation['units'] > 4 and reservation['purpose'] != 'Large group':
    return Exception({'purpose': 'Large group'})
return True`,
};

export const negativePrice: Rule = {
  code: 'negative-price',
  level: 'warning',
  summary: 'A booking whose price or invoice total is below zero.',
  explanation:
    '`sneq explore` found a booking for which you would pay the user, often as a discount has no limit. ' +
    'Raise the amount to 0, or to your minimum.',
  bad: `# sneq: rate
rate = 30 - 2 * reservation['units']
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  good: `# sneq: rate
rate = 30 - 2 * reservation['units']
if rate < 10:
    rate = 10
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
};

export const priceDrop: Rule = {
  code: 'price-drop',
  level: 'warning',
  summary: 'A booking that costs less than a shorter one.',
  explanation:
    '`sneq explore` found two bookings that differ only in length, of which the longer is cheaper. Users then ' +
    'gain by booking time that they do not need. Give the lower rate only to the time past the step.',
  bad: `# sneq: rate
rate = 30
if reservation['duration'] > 4 * 3600:
    rate = 20
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  good: `# sneq: rate
hours = reservation['duration'] / 3600
rate = 30
if hours > 4:
    rate = (4 * 30 + (hours - 4) * 20) / hours
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
};
