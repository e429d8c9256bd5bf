import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { expectDiagnostics } from './expectations';

const expectPaths = (sections) =>
  expectDiagnostics(sections, { config: { rules: new Map([['undocumented-feature', 'off']]) } });

describe('a type that is wrong on one path', () => {
  expectPaths(`
--- an int on one branch
m = int(3) if reservation['units'] > 1 else 1.5
fee = 2 * m  #> warning type-mismatch: when ´reservation['units']´ is above 1
return len([fee, 3 * m]) > 0
--- text as a condition on one branch
ok = True
if reservation['units'] > 1:
  ok = 'no'
if ok:  #> warning type-mismatch: is above 1
  return True
return Exception('No')
--- a number for a list on one branch
xs = [1] if reservation['units'] > 1 else reservation['units']
return len(xs) > 0  #> warning type-mismatch: is at most 1
--- text in one row of a dict
id = reservation['reservable']['reservable_id']
fees = {'a': 10, 'b': '20'}
return fees[id] * 2 > 5  #> warning type-mismatch: when ´id´ is ´'b'´
--- text in one record of a dict
id = reservation['reservable']['reservable_id']
fees = {'a': {'fee': 10}, 'b': {'fee': '20'}}
return fees[id]['fee'] > 5  #> warning type-mismatch: when ´id´ is ´'b'´
--- text in one row of a comprehension
rows = [['a', 10], ['b', '20']]
return len([row[1] * 2 for row in rows]) > 0  #> warning type-mismatch: a str
--- text in the row that find picks
def fits(key={}, n=reservation['units']):
  return n <= key['max']
row = find([{'max': 1, 'fee': 5}, {'max': 4, 'fee': '9'}], fits)
return row == None or row['fee'] > 6  #> warning type-mismatch: above 1 and at most 4
--- text in one row of a dict comprehension
fees = {'a': 10, 'b': '20'}
return {k: v * 2 for k, v in fees} != {}  #> warning type-mismatch: when ´k´ is ´'b'´
--- text in one row of a long table
fees = {'k0': 1, 'k1': 2, 'k2': 3, 'k3': 4, 'k4': 5, 'k5': 6, 'k6': 7, 'k7': 8, 'k8': 9, 'k9': 10, 'k10': 11, 'k11': 12, 'k12': 13, 'k13': 14, 'k14': 15, 'k15': 16, 'k16': 17, 'k17': 18, 'k18': 19, 'k19': 20, 'z': '3'}
return fees[reservation['reservable']['name']] > 2  #> warning type-mismatch: is ´'z'´
--- text in one row of a long loop
total = 0
for k, v in {'k0': 1, 'k1': 2, 'k2': 3, 'k3': 4, 'k4': 5, 'k5': 6, 'k6': 7, 'k7': 8, 'k8': 9, 'k9': 10, 'k10': 11, 'k11': 12, 'k12': 13, 'k13': 14, 'k14': 15, 'k15': 16, 'k16': 17, 'k17': 18, 'k18': 19, 'k19': 20, 'z': '3'}:
  total = total + v  #> warning type-mismatch: a str
return total > 1
--- a long loop that skips the odd row by its key
total = 0
for k, v in {'k0': 1, 'k1': 2, 'k2': 3, 'k3': 4, 'k4': 5, 'k5': 6, 'k6': 7, 'k7': 8, 'k8': 9, 'k9': 10, 'k10': 11, 'k11': 12, 'k12': 13, 'k13': 14, 'k14': 15, 'k15': 16, 'k16': 17, 'k17': 18, 'k18': 19, 'k19': 20, 'z': 'none'}:
  if k != 'z':
    total = total + v
return total > 1
--- a helper that returns text on one path
def fee(n=0):
  if n > 1:
    return '5'
  return 2
ok = fee(n=reservation['units']) > 3  #> warning type-mismatch: is above 1
return True
--- settings read by keys from a list
settings = {'name': 'Lab', 'low': 1, 'high': 5}
return len([settings[k] * 2 for k in ['low', 'high']]) > 0
--- a flag marks the first pass
first = True
last = ''
for r in util.reservations.all():
  if not first and r['start'] < last:
    return Exception('Out of order')
  first = False
  last = r['end']
return True
--- a flag says that the starting value was replaced
found = False
last = ''
for r in util.reservations.all():
  if r['units'] > 1:
    found = True
    last = r['end']
return not found or last > reservation['start']
--- the position marks the first pass
gap = 0
for i, r in util.reservations.all():
  if i > 0 and r['duration'] / gap > 2:
    return Exception('Too long')
  gap = r['duration']
return True
--- a counter marks the first pass
n = 0
last = ''
for r in util.reservations.all():
  if n > 0 and r['start'] < last:
    return Exception('Out of order')
  n = n + 1
  last = r['end']
return True
--- text at one position of a list
fees = [1, '2', 3]
return fees[reservation['units']] > 1  #> warning type-mismatch: is exactly 1
--- a row that no test picks is named by its line
rows = [{'fee': 2}, {'fee': '3'}]
return [row['fee'] * 2 for row in rows] != []  #> warning type-mismatch: on ´'3'´ from line 1
--- the same test guards the use
m = 'many' if reservation['units'] > 1 else 1
if reservation['units'] <= 1:
  return m * 2 > 1
return True
--- isinstance guards the use
id = reservation['reservable']['reservable_id']
fees = {'a': 10, 'b': 'free'}
return isinstance(fees[id], 'str') or fees[id] > 5
--- the odd row is set apart by its key
id = reservation['reservable']['reservable_id']
fees = {'a': 'free', 'b': 10}
if id == 'a':
  return True
return fees[id] > 5
--- a second table says which rows are numbers
id = reservation['reservable']['reservable_id']
kinds = {'a': 'text', 'b': 'number'}
fees = {'a': 'free', 'b': 10}
return kinds[id] == 'text' or fees[id] > 5
--- a second table lists the rows that are numbers
id = reservation['reservable']['reservable_id']
paid = {'b': True}
fees = {'a': 'free', 'b': 10}
return id not in paid or fees[id] > 5
--- a record says what its value is
big = reservation['units'] > 1
r = {'big': big, 'value': 'many' if big else 1}
return r['big'] or r['value'] > 0
--- pairs gathered by a loop keep their columns apart
rows = []
for r in util.reservations.all():
  rows = rows + [['x', r['units']]]
return len([row[1] * 2 for row in rows]) > 0
--- a filter drops the odd rows
def paid(key={}):
  return key['paid']
rows = filter([{'paid': True, 'fee': 1}, {'paid': False, 'fee': 'free'}], paid)
return len([row['fee'] * 2 for row in rows]) > 0
--- tests that cover every row leave no way out
id = reservation['reservable']['reservable_id']
tiers = {'a': 1, 'b': 2}
if tiers[id] == 1:
  return True
if tiers[id] == 2:
  return Exception('No')
`);
});

describe('a divisor that is zero on one path', () => {
  expectPaths(`
--- zero on one branch
n = 0
if reservation['units'] > 1:
  n = 3
return 75 / n > 1  #> warning division-by-zero: ´n´ is 0 when ´reservation['units']´ is at most 1
--- zero in one row
id = reservation['reservable']['reservable_id']
seats = {'a': 4, 'b': 0}
return 12 % seats[id] == 0  #> warning division-by-zero: when ´id´ is ´'b'´
--- a count that may stay zero
n = 0
total = 0
for r in util.reservations.all():
  if r['units'] > 1:
    n += 1
    total += r['duration']
return total / n > 1  #> warning division-by-zero: ´n´ is 0
--- the matches are counted by a filter too
def big(key={}):
  return key['units'] > 1
if len(filter(util.reservations.all(), big)) == 0:
  return True
n = 0
for r in util.reservations.all():
  if big(key=r):
    n = n + 1
return 6 / n > 1
--- a list gathered beside the count is tested
n = 0
names = []
for r in util.reservations.all():
  if r['units'] > 1:
    n = n + 1
    names = names + [r['start']]
return len(names) == 0 or 6 / n > 1
--- every part is counted
n = 0
for r in util.reservations.all():
  n = n + 1
return 6 / n > 1
--- the divisor is tested
n = 0
if reservation['units'] > 1:
  n = 3
return n == 0 or 75 / n > 1
--- the test that set it is repeated
n = 0
if reservation['units'] > 1:
  n = 3
return reservation['units'] <= 2 or 75 / n > 1
--- the total is tested instead of the count
n = 0
total = 0
for r in util.reservations.all():
  if r['units'] > 1:
    n += 1
    total += r['duration']
return total == 0 or total / n > 1
--- a count of a list that is tested
n = 0
xs = util.dicts.get(d=reservation, path='accessory_users')
if xs == None or len(xs) == 0:
  return True
for x in xs:
  n += 1
return 6 / n > 1
--- a helper tests the divisor
n = 0
if reservation['units'] > 1:
  n = 3
def share(a=0, b=0):
  return a / b if b > 0 else 0
return share(a=5, b=n) > 1
`);
});

describe('a part of a date that leaves its range', () => {
  expectPaths(`
--- the next month
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] + 1, day=1)  #> warning invalid-argument: is exactly 13
--- the month before
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] - 1, day=1)  #> warning invalid-argument: is exactly 0
--- a week on, through a variable
info = datetime.info(dt=reservation['start'])
later = info['day'] + 7
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=later)  #> warning invalid-argument: no such day when
--- a guard that forgets short months
info = datetime.info(dt=reservation['start'])
if info['day'] < 31:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 1)  #> warning invalid-argument: no such day
return True
--- the same day of the next month
info = datetime.info(dt=reservation['start'])
if info['month'] < 12:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] + 1, day=info['day'])  #> warning invalid-argument: no such day
return True
--- the 31st of any month
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=31)  #> warning invalid-argument: no such day
--- half an hour on
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'], hour=9, minute=30 + info['minute'])  #> warning invalid-argument: at least 60
--- an hour read by format
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'], hour=int(datetime.format(dt=reservation['start'], fmt='H')) + int(1))  #> warning invalid-argument: is exactly 24
--- a test of the weekday is no guard
info = datetime.info(dt=reservation['start'])
if datetime.format(dt=reservation['start'], fmt='dddd') == 'Friday':
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 3)  #> warning invalid-argument: no such day
return True
--- a test of the time of day is no guard of the month
info = datetime.info(dt=reservation['start'])
if datetime.info(dt=reservation['end'])['hour'] > 17:
  return True
return reservation['end'] < datetime.from_date_and_time(year=2026, month=info['month'] + 1, day=1)  #> warning invalid-argument: exactly 13
--- the end of the day is tested
start = reservation['start']
if datetime.add(dt=start, seconds=3600) > datetime.end_of(dt=start, unit='day'):
  return True
return start < datetime.from_date_and_time(year=2026, month=1, day=1, hour=datetime.info(dt=start)['hour'] + 1)
--- the parts as they were read
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'], hour=info['hour'], minute=info['minute'])
--- the month is wrapped by an if
info = datetime.info(dt=reservation['start'])
m = info['month'] + 1
if m > 12:
  m = m - 12
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=m, day=1)
--- the month is wrapped by %
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] % 12 + 1, day=1)
--- the start of the quarter
info = datetime.info(dt=reservation['start'])
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] - (info['month'] - 1) % 3, day=1)
--- December is known by its name
info = datetime.info(dt=reservation['start'])
if datetime.format(dt=reservation['start'], fmt='MMMM') != 'December':
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'] + 1, day=1)
return True
--- early days only
info = datetime.info(dt=reservation['start'])
if info['day'] < 28:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 1)
return True
--- the last day is looked up
info = datetime.info(dt=reservation['start'])
last = datetime.info(dt=datetime.end_of(dt=reservation['start'], unit='month'))['day']
if info['day'] < last:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 1)
return True
--- the length of the month is in a table
info = datetime.info(dt=reservation['start'])
lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
if info['day'] < lengths[info['month'] - 1]:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 1)
return True
--- tomorrow is tested
info = datetime.info(dt=reservation['start'])
if datetime.info(dt=datetime.add(dt=reservation['start'], days=1))['day'] != 1:
  return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'] + 1)
return True
--- opening hours rule out midnight
info = datetime.info(dt=reservation['start'])
if info['hour'] not in [9, 10, 11]:
  return Exception('No')
return reservation['end'] < datetime.from_date_and_time(year=info['year'], month=info['month'], day=info['day'], hour=info['hour'] + 2)
`);
});

describe('the path that a warning names', () => {
  for (const test of ["key['tag'] in tags", "key['tag'] in form", "key['from'] < now"]) {
    it(`has one answer to ${test}, though find asks it of each row`, () => {
      const { diagnostics } = check(`# sneq: reservation
def fits(key={}, tags=[r['purpose'] for r in api.some.call()], form=api.other.call(), now=reservation['start']):
  return ${test}
rows = [{'tag': 'a', 'from': datetime.now(), 'fee': 1}, {'tag': 'b', 'from': datetime.now()}]
row = find(rows, fits)
return row == None or row['fee'] > 0`);
      const { message } = diagnostics.find(({ code }) => code === 'optional-key');
      assert.match(message, / when /);
      assert.doesNotMatch(message, /is False|has no key `'fee'` when.*`now`.*`now`/);
    });
  }
});
