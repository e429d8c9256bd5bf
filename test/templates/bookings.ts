// Generated bookings, and a calendar for them that uses neither the product's code nor any zone data.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

export const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const RUNS = Number(process.env.SNEQ_TEMPLATE_RUNS ?? 250);

/** When the clocks changed, and the offsets in hours before and after. Each held for eight weeks or more. */
const CHANGES = [
  ['America/Toronto', '2026-03-08T07:00Z', -5, -4],
  ['America/Toronto', '2025-11-02T06:00Z', -4, -5],
  ['Europe/Berlin', '2026-03-29T01:00Z', 1, 2],
  ['Asia/Jerusalem', '2026-03-27T00:00Z', 2, 3], // A Friday
  ['Africa/Cairo', '2025-04-24T22:00Z', 2, 3], // Friday has no midnight
  ['Africa/Cairo', '2025-10-30T21:00Z', 3, 2], // Thursday has its last hour twice
  ['Asia/Gaza', '2020-10-23T22:00Z', 3, 2], // Saturday has its first hour twice
  ['America/Havana', '2025-11-02T05:00Z', -4, -5], // Sunday has its first hour twice
  ['America/Nuuk', '2025-03-30T01:00Z', -2, -1], // Saturday has no last hour
  ['Asia/Tehran', '2021-03-21T20:30Z', 3.5, 4.5], // Monday has no midnight
  ['Asia/Tehran', '2020-09-20T19:30Z', 4.5, 3.5], // Sunday has its last hour twice
  ['Australia/Lord_Howe', '2025-10-04T15:30Z', 10.5, 11],
  ['Asia/Kathmandu', '2026-12-25T06:00Z', 5.75, 5.75], // No change, but a holiday
].map(([timezone, at, before, after]) => ({ timezone, at: Date.parse(at) / 1000, before, after }));

/** Seconds since 1970 on the clock on the wall. */
export const wall = ({ at, before, after }, moment) => moment + (moment < at ? before : after) * HOUR;
export const dayOf = (zone, moment) => Math.floor(wall(zone, moment) / DAY);
/** 1 January 1970 was a Thursday. */
export const weekOf = (zone, moment) => Math.floor((dayOf(zone, moment) + 3) / 7);
export const isWeekend = (zone, moment) => (dayOf(zone, moment) + 3) % 7 >= 5;
export const iso = (moment) => new Date(moment * 1000).toISOString();

export const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Mostly whole half hours, as limits are, and sometimes a second to either side. */
export function seconds(least, most) {
  const round = fc.tuple(whole(least / 1800, most / 1800), fc.constantFrom(0, 0, 0, 1, -1));
  return fc.oneof(
    { weight: 3, arbitrary: round.map(([halves, slip]) => Math.max(least, halves * 1800 + slip)) },
    { weight: 1, arbitrary: whole(least, most) },
  );
}

export function bookings(longest) {
  const from = fc.oneof(seconds(-6 * HOUR, 3 * HOUR), seconds(-7 * DAY, 7 * DAY));
  return fc
    .tuple(fc.constantFrom(...CHANGES), from, fc.oneof(seconds(1800, 5 * HOUR), seconds(1800, longest)))
    .map(([zone, from, duration]) => ({
      zone,
      start: zone.at + from,
      end: zone.at + from + duration,
      duration,
    }));
}

export function fixtureOf({ zone, start, end }, reservation = {}) {
  return { timezone: zone.timezone, reservation: { start: iso(start), end: iso(end), ...reservation } };
}

/** Runs a template, with any other settings, on cases that each give `[fixture, expect]`. */
export function assertTemplate(id, inputs, caseOf, settings = {}) {
  let script = readFileSync(`examples/${id}.sneq`, 'utf8');
  for (const [name, value] of Object.entries(settings)) {
    const setting = new RegExp(`^${name} = .*`, 'm');
    assert.match(script, setting);
    script = script.replace(setting, `${name} = ${value}`);
  }
  assertScript(script, inputs, caseOf);
}

export function assertScript(script, inputs, caseOf) {
  const cases = fc.sample(inputs, { seed: 1, numRuns: RUNS }).map((input) => {
    const [fixture, expect] = caseOf(input);
    return { now: '2020-01-06 09:00', ...fixture, expect };
  });
  assert.ok(
    new Set(cases.map(({ expect }) => JSON.stringify(expect))).size > 1,
    'The cases all expect the same.',
  );
  const named = Object.fromEntries(cases.map((each, index) => [`${index} ${JSON.stringify(each)}`, each]));
  const { status, stdout, stderr } = sneq(
    folder({ 'job.sneq': script, 'job.fixture.json': { cases: named } }),
    ['test'],
  );
  assert.equal(status, 0, (stdout + stderr).slice(0, 3000));
  assert.match(stdout, new RegExp(`${RUNS} passed`));
}
