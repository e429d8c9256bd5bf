import { expectDiagnostics } from './expectations';

describe('types', () => {
  expectDiagnostics(`
--- through a merge, an index and a loop
item = {'a': 1} + {'b': 'x'}
total = 0
for r in util.reservations.all():
    total = total + r['units']
return Exception(item['b'] + total)  #> type-mismatch: str(
--- through a comprehension and the callbacks
def units(key=None):
    return key['units']
def add(acc=0, val=0):
    return acc + val
sizes = [r['units'] for r in sort(util.reservations.all(), units)]
return Exception('Units: ' + reduce(sizes, add, 0))  #> type-mismatch
--- through a list built in a loop
names = []
for r in util.reservations.all():
    names = names + [r['reservable']['name']]
return names[0] > 3  #> type-mismatch
--- a type that changes on a later pass is not sure
x = 0
for block in reservation['blocks']:
    if isinstance(x, 'str'):
        x = x + block
    else:
        x = block
return Exception(str(x))
--- a function is followed for each call
def same(x=None):
    return x
return [same(x=1) + 1, same(x='a') + 'b', same(x='a') + 1]  #> type-mismatch
--- a fault inside a function is reported once
def label(n=''):
    return 'No. ' + n  #> type-mismatch
return [label(n='a'), label(n=1), label(n=2)]
--- the default is the value when the argument is left out
def owner(r=None):
    return r['reserved_for']  #> type-mismatch: None
return owner()
--- code that no call reaches is still checked
def unused(n=None):
    return 'a' + 1  #> type-mismatch
def partly(n=0):
    if n > 5:
        return 'a' - 1  #> type-mismatch
    return n
return partly(n=1)
--- a list needs a list
return [1] + 2  #> type-mismatch: items + [item]
--- searching
a = 5 in api.resources.tags(reservable_id='x')  #> type-mismatch: list of str
b = 1 in [1, 'a']  #> type-mismatch: one type
c = 1 in {'a': 1}  #> type-mismatch: keys
d = ['a'] has None
return a or b or c or d
--- calling, looping and indexing what cannot be
n = 5
a = n(1)  #> type-mismatch: Only a function
for x in n:  #> type-mismatch: list or a dict
    a = x
b = reservation['blocks']['name']  #> type-mismatch: no keys
c = [1, 2][0.5]  #> type-mismatch: whole number
return Exception(str([a, b, c, {n: 1}]))  #> type-mismatch: must be a str
--- script['rate'] holds ints
minimum = script['rate']['rate_duration_minimum']
if minimum != None and reservation['duration'] < minimum:  #> type-mismatch: dec(
    return script['rate']
return script['rate']
--- isinstance gives an unknown value a type
value = input_task['x']
if isinstance(value, 'str'):
    return value + 1  #> type-mismatch
return value + 1
--- unknown stays silent
value = input_task['x']['y'][0]
other = api.users.lookup(id=value)  #> warning unknown-function
return [value + 1, value + 'a', other['k'], len(other), not value, value(a=1)]
--- sure crashes on known values
a = dec('twelve')  #> invalid-value: DSLTypeError
b = [1, 2][2]  #> invalid-value: 0 to 1
n = input_task['n']
if n == 0:
    return 1 / n  #> division-by-zero
return [a, b, 1 / n]
--- arguments of built-ins
def positive(key=0):
    return key
a = filter([1], positive)  #> invalid-argument: must return a bool
b = len(5)  #> invalid-argument
c = sort(util.reservations.all())  #> invalid-argument: sort(items, by)
d = sort([1], key=positive)  #> unknown-argument: by position
e = isinstance(a, 'string')  #> invalid-argument: 'str'
f = reduce([1], positive, 0)  #> invalid-argument: acc=
g = len()  #> missing-argument
return Exception(str([a, b, c, d, e, f, g]))
--- arguments of libraries
now = datetime.now()
a = datetime.add(dt='2026-01-01', days=1)  #> invalid-argument: datetime
b = datetime.start_of(dt=now, units='day')  #> unknown-argument: ´unit´
c = api.reservations.count(tags='laser')  #> invalid-argument: [...]
d = api.reservations.count(user_id=None)
return Exception(str([a, b, c, d]))
--- a weekday is a listed value
day = datetime.format(dt=reservation['start'], fmt='dddd')
if day == 'saturday':  #> warning impossible-comparison: 'Saturday'
    return Exception('Closed.')
if day in ['Sunday', 'Mnday']:  #> warning impossible-comparison: 'Monday'
    return Exception('Closed.')
return True
--- a listed value that is ruled out is merely unreachable
if invoice_item_source == 'reservation':
    return {}
if invoice_item_source == 'reservation':
    return {}  #> hint unreachable-code
return {}
--- hints
def hours(seconds: dec = 0, note: str | None = None) -> str:
    return seconds / 3600  #> warning hint-mismatch: The result
ids: list[str] = [1]  #> warning hint-mismatch
name: str = 'a'
name = 5  #> warning hint-mismatch
a = hours(seconds=1, note=2)  #> warning hint-mismatch: ´note´
return [a, ids, name]
`);
});

describe('keys and None', () => {
  expectDiagnostics(`
--- a key added on one path
fees = {'base': 5}
if reservation['units'] > 2:
    fees = fees + {'bulk': 2}
return fees['bulk'] > 1  #> warning optional-key: at most 2
--- a key for each listed value
prices = {'reservation': 1, 'actualusage': 2}
few = {'reservation': 1}
a = prices[invoice_item_source]
b = few[invoice_item_source]  #> warning optional-key: 'actualusage'
return {'invoice': {'net_days': a + b}}
--- a key that is worked out may be any key
counts = {'night': 0}
for block in reservation['blocks']:
    counts = counts + {block: 1}
return counts[reservation['note']] > counts['night']
--- a slip in a tested key
return 'reservation_childern' in reservation  #> warning unknown-key: reservation_children
--- a guard holds inside a function, and after a merge
def guests(r=None):
    return len(r['accessory_users'])
def has_guests(r=None):
    return r has 'accessory_users'
if has_guests(r=reservation):
    return guests(r=reservation + {'note': ''}) < 3
return True
--- a guard through a path
if util.dicts.get(d=reservation, path='cancelled_by.email') == None:
    return True
return Exception(reservation['cancelled_by']['email'])
--- a filter narrows the items
def approved(key=None):
    return 'approver' in key
names = [a['approver']['email'] for a in filter(reservation['approvals'], approved)]
return Exception(str(names))
--- so does an if before the item is added
known = []
for a in reservation['approvals']:
    if 'approver' in a:
        known = known + [a]
return Exception(str([a['approver'] for a in known]))
--- None dropped from a list
emails = [util.dicts.get(d=a, path='approver.email') for a in reservation['approvals']] - [None]
return Exception(str([e + '!' for e in emails]))
--- None replaced
email = util.dicts.get(d=reservation, path='external_email')
if email == None:
    email = ''
return Exception('To ' + email)
--- None is reported once, where it is first used
email = util.dicts.get(d=reservation, path='external_email')
a = 'To ' + email  #> warning possibly-none: 'external_email'
return Exception(a + email)
--- a key of QReserve's that may be None
if invoice_item_source == 'reservation':
    return {}
if actualusage['end'] == None:
    return {}
return {'invoice': {'memo': datetime.format(dt=actualusage['end'], fmt='L')}}
--- a flag that is set with the value
found = False
match = None
for r in util.reservations.all():
    if r['units'] > 1:
        found = True
        match = r
if found:
    return Exception(match['purpose'])
return True
--- the first pass tells itself from the later ones
longest = None
for r in util.reservations.all():
    if longest == None or r['duration'] > longest['duration']:
        longest = r
return longest['duration'] < 7200
--- dicts of several forms, told apart by a key
rules = [{'type': 'flat', 'fee': 5}, {'type': 'hourly', 'rate': 2}]
def cost(rule=None):
    if rule['type'] == 'flat':
        return rule['fee']
    return rule['rate']
return [cost(rule=rule) for rule in rules]
`);
});

const UNIT = "'rate_unit': 'each', 'rate_basis': 'per unit'";

describe('results', () => {
  expectDiagnostics(`
--- a wrong value on one path, at the place where it is written
unit = 'per day'
if reservation['units'] > 1:
    unit = 'per dya'  #> invalid-result: 'per day'
return {'rate': 1, 'rate_unit': unit, 'rate_basis': 'per unit'}
--- a dict made by a function
def rate(amount=0):
    return {
        'rate': str(amount),  #> invalid-result: number
        'tax_rate': 0.13,  #> invalid-result: whole #> warning tax-rate-scale: 130000
        ${UNIT},
    }
return rate(amount=5)
--- no price
return {${UNIT}}  #> warning invalid-result: neither
--- the rate that QReserve gave, changed
return script['rate'] + {'rate': script['rate']['rate'] * 2}
--- a rate that may still be None
rate = None
if reservation['units'] < 2:
    rate = 5
return {'rate': rate, ${UNIT}}  #> warning possibly-none
--- items built in a loop
items = []
for item in invoice_items:
    items = items + [item + {'unit_price': 5, 'tax_rate': 7}]  #> warning invalid-result: unit_price #> warning tax-rate-scale: 70000
return {'invoice_items': items}
--- one item where a list is wanted
return {'invoice_items': invoice_items[0]}  #> invalid-result: a list
--- a list where a dict is wanted
return invoice_items  #> invalid-result: a dict
--- False blocks without a reason
if reservation['units'] > 2:
    return False  #> warning invalid-result: Exception
if reservation['units'] > 1:
    return 'No.'  #> warning invalid-result: Exception
return reservation['cancelled']
--- an Exception from inside a function
def guard(r=reservation):
    if r['units'] > 1:
        return Exception({'times': {'end': '17:00'}})  #> invalid-result: datetime
    return True
return guard()
--- an approver result
return {'approvers': approvers, 'anyapprovers': 'yes'}  #> invalid-result
`);
});
