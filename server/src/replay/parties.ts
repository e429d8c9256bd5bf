// Who is who across a file of bookings and the fixture, settled once for all rows.
import type { Case } from '../fixtures/case';
import { dictAt, dictsIn, textAt, withKeys, withoutKeys } from '../fixtures/dicts';
import { Directory, mentionsIn, type Mention } from '../fixtures/directory';
import { merged } from '../fixtures/merge';
import { mapParties, PEOPLE, RESOURCES, type PartyKind } from '../fixtures/parties';
import { identified, idsIn } from '../fixtures/site';
import { RESERVATION } from '../platform/shapes/reservation';
import type { Problem } from '../platform/world';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Export, RowLabels } from './export';

const IDENTITY = [PEOPLE.id, ...PEOPLE.labels];

export class Parties {
  /** The fixture, with an id for everyone in it. */
  readonly written: Dict;
  /** Whether each person is taken to have booked for themselves, which holds unless the fixture names another. */
  readonly booksForSelf: boolean;
  private readonly directory: Directory;
  private readonly people = new Map<string, Dict>();
  private readonly resources = new Map<string, Dict>();
  private readonly own: Dict;

  constructor({ written, origin: { format } }: Case, { rows }: Export) {
    const mentions: Mention[] = mentionsIn(written, format);
    const fromApi: Dict[] = [];
    for (const row of rows) {
      if ('problem' in row) continue;
      if (row.reservation) fromApi.push(row.reservation);
      else this.meet(row, mentions);
    }
    this.directory = new Directory(mentions.concat(distinctMentions(fromApi)));

    const named = mapParties(written, format, this.identify);
    this.own = dictAt(named, 'reservation');
    const loggedIn = dictAt(named, 'user_logged_in');
    const loggedInId = loggedIn.get(PEOPLE.id);
    this.booksForSelf =
      loggedInId === undefined || loggedInId === dictAt(this.own, 'reserved_for').get(PEOPLE.id);
    this.written = withKeys(named, {
      site: this.withMemberIds(dictAt(named, 'site')),
      user_logged_in: this.booksForSelf ? withoutKeys(loggedIn, ...IDENTITY) : undefined,
    });
    this.people.forEach((party, key) => this.people.set(key, this.settled(party, PEOPLE, 'reserved_for')));
    this.resources.forEach((party, key) =>
      this.resources.set(key, this.settled(party, RESOURCES, 'reservable')),
    );
  }

  get problems(): Iterable<Problem> {
    return this.directory.problems.values();
  }

  personOf(row: RowLabels): Dict {
    return this.people.get(personKey(row)) ?? dictAt(this.own, 'reserved_for');
  }

  resourceOf(row: RowLabels): Dict {
    return this.resources.get(row.resource ?? '') ?? dictAt(this.own, 'reservable');
  }

  /** For an id or a name. */
  resourceIds(text: string): string[] {
    return this.directory.idsFor(text, RESOURCES);
  }

  identifiedIn(reservation: Dict): Dict {
    const named = mapParties(reservation, RESERVATION, this.identify);
    const lacking = (key: string): Dict | undefined => (named.has(key) ? undefined : dictAt(this.own, key));
    return withKeys(named, { reservable: lacking('reservable'), reserved_for: lacking('reserved_for') });
  }

  loggedIn(booking: Dict): Dict | undefined {
    if (!this.booksForSelf) return undefined;
    return dictAt(booking, booking.has('created_by') ? 'created_by' : 'reserved_for');
  }

  private readonly identify = (party: Dict, kind: PartyKind): Dict =>
    identified(party, kind, () => this.directory);

  private meet(row: RowLabels, mentions: Mention[]): void {
    const { user, resource } = row;
    if ((user ?? row.email) && !this.people.has(personKey(row))) {
      const email = row.email ?? (/^\S+@\S+$/.test(user ?? '') ? user : undefined);
      const party = Dict.of({ display_name: user === email ? undefined : user, email });
      this.people.set(personKey(row), party);
      mentions.push({ kind: PEOPLE, party });
    }
    if (resource && !this.resources.has(resource)) {
      const party = Dict.of({ name: resource });
      this.resources.set(resource, party);
      mentions.push({ kind: RESOURCES, party });
    }
  }

  /** With its id, and with what the fixture says of the same one: a cell may hold an id, or other capitals. */
  private settled(party: Dict, kind: PartyKind, key: string): Dict {
    const named = this.identify(party, kind);
    const listed = kind === RESOURCES ? dictsIn(dictAt(this.written, 'site').get('resources')) : [];
    return [...listed, dictAt(this.own, key)]
      .filter((known) => textAt(known, kind.id) === textAt(named, kind.id))
      .reduce((lower, known) => merged(lower, known, undefined), named);
  }

  private withMemberIds(site: Dict): Dict {
    const groups = dictAt(site, 'usergroups')
      .entries()
      .map(([name, members]) => [name, new List(idsIn(members, PEOPLE, () => this.directory))] as const);
    return groups.length > 0 ? withKeys(site, { usergroups: Dict.from(groups) }) : site;
  }
}

function personKey({ user, email }: RowLabels): string {
  return email === undefined ? (user ?? '') : `${user ?? ''}\0${email}`;
}

function distinctMentions(reservations: readonly Dict[]): Mention[] {
  const found = new Map<string, Mention>();
  for (const reservation of reservations) {
    for (const mention of mentionsIn(reservation, RESERVATION))
      found.set(JSON.stringify(mention.party.entries()), mention);
  }
  return [...found.values()];
}
