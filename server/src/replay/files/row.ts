// One row of a table as a booking.
import { readLength } from '../../fixtures/time-text/length';
import { fromInstant, readingOf } from '../../platform/time';
import { DAY, type DateTime } from '../../values/datetime';
import { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import type { BookingRow, UnreadableRow } from '../export';
import { FORM_FIELD, LENGTHS, type Columns } from './columns';
import type { Field } from './headers';
import { readNumber, type DecimalMark } from './numbers';
import { isBlank, quoted, textOf, type Cell, type TableRow } from './table';
import { clockChangeAt, dayText, isTimeOfDay, momentOf, timeText, type TimeReading } from './times';

const SECONDS_IN = { hours: 3600, minutes: 60, seconds: 1 };

/** Not an `Error`, whose stack would make a file of bad rows slow. */
class BadCell {
  constructor(readonly problem: string) {}
}

interface Time {
  readonly moment: DateTime;
  /** The first of two, when the clocks repeat the time. */
  readonly earlier?: DateTime;
}

export class RowReader {
  private row: TableRow = { line: 0, cells: [] };
  private readonly numbers = new Map<Cell, Decimal | string>();
  private readonly formFields: readonly (readonly string[])[];

  constructor(
    private readonly columns: Columns,
    private readonly times: TimeReading,
    private readonly mark: DecimalMark | undefined,
  ) {
    this.formFields = [...columns.keys()]
      .map((field) => FORM_FIELD.exec(field))
      .filter((match) => match !== null);
  }

  read(row: TableRow): BookingRow | UnreadableRow {
    this.row = row;
    const { line, flaw } = row;
    if (flaw) return { line, problem: flaw };
    const booking = this.booking();
    if (!(booking instanceof BadCell)) return booking;
    const [id, user, email, account, resource] = ['id', 'user', 'email', 'account', 'resource'].map((field) =>
      this.text(field),
    );
    return { line, id, user, email, account, resource, problem: booking.problem };
  }

  private booking(): BookingRow | BadCell {
    const start = this.time('start', 'date');
    if (start instanceof BadCell) return start;
    const end = this.end(start);
    if (end instanceof BadCell) return end;
    const created = isBlank(this.cell('created')) ? undefined : this.time('created');
    if (created instanceof BadCell) return created;
    const [units, price] = [this.number('units'), this.number('price')];
    if (units instanceof BadCell) return units;
    if (units?.isNegative) return this.bad('units', 'is negative.');
    if (price instanceof BadCell) return price;
    // A start in a repeated hour is the first of the two when only that one comes before the end.
    const first = start.earlier && end < start.moment ? start.earlier : start.moment;
    if (end < first) return this.bad('end', `is before the start, ${quoted(this.cell('start'))}.`);
    return {
      line: this.row.line,
      id: this.text('id'),
      user: this.text('user'),
      email: this.text('email'),
      account: this.text('account'),
      resource: this.text('resource'),
      start: first,
      end,
      created: created?.moment,
      // Rows whose parent is `0` or `None` are not one booking.
      parent: isBlank(this.cell('parent')) || this.text('parent') === '0' ? undefined : this.text('parent'),
      type: this.text('type'),
      status: this.text('status'),
      units,
      purpose: this.text('purpose'),
      note: this.text('note'),
      price,
      formValues: this.formValues(),
    };
  }

  private end(start: Time): DateTime | BadCell {
    const field = isBlank(this.cell('end')) ? LENGTHS.find((length) => this.columns.has(length)) : undefined;
    if (!field) {
      const end = this.time('end', 'end_date', start.earlier ?? start.moment);
      return end instanceof BadCell ? end : end.moment;
    }
    const seconds = this.seconds(field);
    if (seconds instanceof BadCell) return seconds;
    if (seconds < 0) return this.bad(field, 'is negative.');
    const end = fromInstant(start.moment.toMillis() + Math.round(seconds) * 1000, this.times.zone);
    return end ?? this.bad(field, 'is too long.');
  }

  private seconds(field: (typeof LENGTHS)[number]): number | BadCell {
    const text = textOf(this.cell(field));
    // Under `Minutes`, `1:30` may be minutes and seconds.
    const hasUnit = /[a-df-z]/i.test(text) || (field === 'hours' ? /:/ : /:.*:/).test(text);
    if (field === 'duration' || hasUnit) {
      const length = readLength(text);
      return typeof length === 'string' ? this.bad(field, length) : length.toNumber();
    }
    const count = this.number(field) ?? this.bad(field, 'is no length.');
    return count instanceof BadCell ? count : count.toNumber() * SECONDS_IN[field];
  }

  /** A time of day is on the day in `dateField`, or else the first such time from `after` on. */
  private time(field: Field, dateField?: Field, after?: DateTime): Time | BadCell {
    const { times, row } = this;
    const cell = this.cell(field);
    let text = timeText(cell, row.line, times);
    if (isTimeOfDay(text)) {
      if (typeof cell !== 'string' && text === cell.digits)
        return this.bad(field, 'is a number, not a time. Write it as `17:30`.');
      const day = this.dayFor(text, dateField, after);
      if (day instanceof BadCell) return day;
      if (day) text = `${dayText(day)} ${text}`;
    }
    const moment = momentOf(text, times);
    if (typeof moment === 'string') return this.bad(field, moment);
    const change = clockChangeAt(moment, text, times);
    if (change === 'skipped')
      return this.bad(
        field,
        `does not exist in ${times.zone.name}: the clocks skip it. Check the time zone.`,
      );
    if (change) {
      const sentence = `has ${quoted(text)}, which the clocks show twice that night. The second is assumed where it fits; an offset would settle it.`;
      times.doubts.note('repeated', row.line, sentence);
    }
    return { moment, earlier: change };
  }

  private dayFor(time: string, dateField?: Field, after?: DateTime): DateTime | BadCell | undefined {
    if (dateField && this.columns.has(dateField) && !(after && isBlank(this.cell(dateField)))) {
      const day = momentOf(timeText(this.cell(dateField), this.row.line, this.times), this.times);
      return typeof day === 'string' ? this.bad(dateField, day) : day;
    }
    if (!after) return undefined;
    const sameDay = momentOf(`${dayText(after)} ${time}`, this.times);
    const nextDay = readingOf(after).plus(DAY);
    if (typeof sameDay !== 'string') return sameDay < after ? nextDay : after;
    // An abbreviation such as `EDT` may hold from the next day only.
    return typeof momentOf(`${dayText(nextDay)} ${time}`, this.times) === 'string' ? after : nextDay;
  }

  private number(field: Field): Decimal | BadCell | undefined {
    const cell = this.cell(field);
    if (isBlank(cell)) {
      if (cell !== '')
        this.times.doubts.note(
          `blank ${field}`,
          this.row.line,
          `has ${quoted(cell)} for the ${field}, which counts as an empty cell.`,
        );
      return undefined;
    }
    const number = this.numbers.get(cell) ?? readNumber(cell, this.mark);
    this.numbers.set(cell, number);
    return number instanceof Decimal ? number : this.bad(field, number);
  }

  private formValues(): Dict | undefined {
    if (this.formFields.length === 0) return undefined;
    const forms = new Map<string, Dict>();
    for (const [field = '', form = '', key = ''] of this.formFields) {
      const answer = this.text(field);
      const answers = Dict.from(answer === undefined ? [] : [[key, answer]]);
      forms.set(form, forms.get(form)?.merge(answers) ?? answers);
    }
    return Dict.from(forms);
  }

  private cell(field: string): Cell {
    const column = this.columns.get(field);
    return (column && this.row.cells[column.index]) ?? '';
  }

  private text(field: string): string | undefined {
    return textOf(this.cell(field)) || undefined;
  }

  private bad(field: Field, cause: string): BadCell {
    const [cell, column] = [this.cell(field), `Column ${quoted(this.columns.get(field)?.header)}`];
    return new BadCell(cell === '' ? `${column} is empty.` : `${column}: ${quoted(cell)} ${cause}`);
  }
}
