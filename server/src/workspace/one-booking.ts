// The booking of `sneq run --set`.
import type { Case } from '../fixtures/case';
import { casesOf, type Setting } from '../fixtures/cases';
import { EMPTY, withoutKeys } from '../fixtures/dicts';
import type { Fixture } from '../fixtures/fixture';
import { zoneLayer } from '../fixtures/moment';
import { caseWithSettings, type ValueSetting } from '../fixtures/settings';

/** One case: the fixture's top level or the one named, with these values and no `expect`. Throws `Unusable`. */
export function oneBooking(
  fixture: Fixture,
  caseName: string | undefined,
  values: readonly ValueSetting[],
  setting: Setting,
): Case[] {
  // The fixture's own times are read by these two, so they come before it is decoded.
  const { timezone, now = setting.now } = Object.fromEntries(values);
  const rest = values.filter(([path]) => path !== 'timezone' && path !== 'now');
  const own = caseName === undefined ? [] : (fixture.cases.get(caseName) ?? []);
  const parts = timezone === undefined ? own : [...own, zoneLayer(timezone)];
  const bases = casesOf(
    { ...fixture, cases: new Map([[caseName ?? 'default', parts]]) },
    { ...setting, now },
  );
  return bases.map((base) =>
    caseWithSettings({ ...base, written: withoutKeys(base.written, 'expect'), expect: EMPTY }, rest),
  );
}
