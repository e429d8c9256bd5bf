import { part } from '../../client/webview/dom';
import { failureText } from '../../server/src/text/unusable';
import { work } from '../work';
import type { FixtureChanges } from './fixture-changes';

/** The site's time zone, which the fixture holds. */
export function startZoneChoice(changes: FixtureChanges): void {
  const select = part('zone') as HTMLSelectElement;
  const show = async (): Promise<void> => {
    try {
      const zones = await changes.worker.call('zones', work.get());
      if (!zones) return;
      if (select.length === 0) select.append(...zones.all.toSorted().map((name) => new Option(name)));
      select.value = zones.own;
      select.disabled = false;
      select.title = '';
    } catch (error) {
      select.disabled = true;
      select.title = failureText(error);
    }
  };
  select.addEventListener('change', () => {
    const zone = select.value;
    void changes.make((worker, work) => worker.call('setZone', { work, zone }), `The time zone is ${zone}.`);
  });
  work.subscribe((now, before) => void (now.fixture !== before.fixture && show()));
  void show();
}
