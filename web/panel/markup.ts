import { FRAME } from '../../server/src/views/frame';

export const PANEL = `<div id="panel-tools">
  <div role="group" aria-label="View">
    <button id="view-trial" class="action" aria-pressed="true">Try a booking</button>
    <button id="view-compare" class="action" aria-pressed="false">Compare</button>
    <button id="view-replay" class="action" aria-pressed="false">Replay</button>
  </div>
  <label>Time zone <select id="zone" disabled></select></label>
</div>
<div id="views">
  <div id="import" hidden>
    <button id="choose-export" class="action">Choose an export…</button>
    <button id="forget-export" class="action" hidden>Close the export</button>
    <input id="export" type="file" aria-label="An export of bookings" hidden>
    <p class="quiet">Or drop a CSV, Excel or JSON file of bookings on the page. It stays in memory, and is never saved or put in a link.</p>
  </div>
  ${FRAME}
</div>
<div id="activity">
  <span id="done" role="status"></span>
  <button id="take-back" class="line" hidden>Undo</button>
  <span id="doing" class="quiet"></span>
  <progress id="progress" aria-labelledby="doing" hidden></progress>
  <button id="cancel" class="line" hidden>Cancel</button>
  <button id="resume" class="line" hidden>Run again</button>
</div>`;
