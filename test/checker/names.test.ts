import { expectDiagnostics } from './expectations';

describe('names', () => {
  expectDiagnostics(`
--- a slip, a Python name, a library as a value
amount = 1
a = amont  #> undefined-name: Did you mean ´amount´
b = max(1, 2)  #> undefined-name: sort([a, b])[-1]
c = null  #> undefined-name: Write ´None´
d = util  #> undefined-name: is a library
return [a, b, c, d]
--- used above the line that sets it
total = total + 1  #> undefined-name: before it is set
return total
--- a function is not there above its def
x = f()  #> undefined-name: before it is set
def f():
    return 1
return x
--- nothing is blamed on an undefined name
hours = lenght / 3600  #> undefined-name
return 'Hours: ' + hours
--- a misspelt library is one error
return datetme.now()  #> undefined-name: ´datetime´
--- a function that adds to an outer total
total = 0
def add(n=0):
    total = total + n  #> outer-variable: total=total
    return total
return add(n=1)
--- a nested function does not see its parent's parameters
def outer(n=0):
    def inner():
        return n  #> outer-variable: to ´inner´
    return inner()
return outer()
--- a comprehension sees its function's variables, and keeps its own
def scaled(xs=None, by=1):
    return [x * by for x in xs]
ys = [y for y in scaled(xs=[1])]
return ys + [y]  #> undefined-name
--- context variables and built-ins may be reassigned
reservation = reservation + {'note': 'x'}
len = len(reservation['blocks'])
def size(xs=None):
    return len(xs)
return len + size(xs=[1]) > 1
--- a variable of the script may have another kind's name
form = 'short'
for invoice in [1]:
    form = form + str(invoice)
return Exception(form)
--- recursion
def count(n=0):
    if n == 0:
        return 0
    return count(n=n - 1)  #> warning outer-function: call itself
return count(n=input_task['n'])
--- another kind's variable
# sneq: approver
return {'approvers': [form]}  #> unavailable-context: # sneq: form
--- each source of an invoice has its own variable
if invoice_item_source in ['actualusage']:
    seconds = actualusage['duration']
else:
    seconds = reservation['duration']
parent = parent_reservation  #> unavailable-context: invoice_item_source == 'reservation'
return {'invoice': {'memo': str([seconds, parent])}}
--- the test of the source may be kept in a variable
is_usage = invoice_item_source != 'reservation'
if is_usage and actualusage['in_use']:
    return {'invoice_items': []}
return {}
--- without the opt-in, a reservation is always there
return {'invoice': {'memo': reservation['note']}}
--- unused names
spare = 1  #> hint unused-variable
_ = 2
return 1
`);
});

describe('Python that is not sneq', () => {
  expectDiagnostics(`
--- statements, each with one error
import math  #> unsupported-syntax: Remove this line
n = math.floor(input_task['n'])
while n > 0:  #> unsupported-syntax: ´for´
    n = n - 1
a, b = [1, 2]  #> unsupported-syntax: one name at a time
try:  #> unsupported-syntax: util.dicts.get
    c = a + b
except KeyError:
    c = 0
raise Exception(str(c))  #> unsupported-syntax: return Exception
--- expressions
xs = sort([2, 1], lambda key: key)  #> unsupported-syntax: ´def´
t = (1, 2)  #> unsupported-syntax: list
s = {1, 2}  #> unsupported-syntax: list
return [xs, t, s, not not True]  #> unsupported-syntax: Remove both
--- methods and attributes say what to write
a = reservation.get('note')  #> unsupported-syntax: util.dicts.get(d=reservation
b = reservation.reservable.name  #> unsupported-syntax: reservation['reservable']['name']
c = datetime.now().hour  #> unsupported-syntax: datetime.info(dt=datetime.now())['hour']
return Exception(str([a, b, c]))
--- what a refused change would have done raises no second error
d = {}
d['k'] = 1  #> index-assignment: d = d + {'k': ...}
xs = []
xs.append(1)  #> unsupported-syntax: xs = xs + [item]
return [d['k'], xs[0]]
--- an augmented index assignment is one error
d = {'k': 1}
d['k'] += 1  #> index-assignment
return d
--- print is one error
print('x')  #> undefined-name: --trace
return 1
--- features that only types show
d = {'a': 1}
n = len(d)  #> warning undocumented-feature: of a dict
n = n + len(reservation['note'])  #> warning undocumented-feature: of text
for key in d:  #> warning undocumented-feature: for key, value
    n = n + d[key]
for a, b in [[1, 2]]:  #> warning undocumented-feature: two variables
    n = n + a + b
return reservation['note'][0] == str(n)  #> warning undocumented-feature: indexing text
--- a dict comprehension over a list is documented
return {name: index for index, name in ['a', 'b']}
`);
});

describe('silencing and broken text', () => {
  expectDiagnostics(`
--- ignore silences its own line, and only the rules that it lists
a = nope  # sneq: ignore
b = 5 % nope  # sneq: ignore[undocumented-feature] #> undefined-name
return [a, b, nope]  #> undefined-name
--- a kind comment after the first statement
a = 1
# sneq: rate #> warning unknown-directive: before the first statement
return a
--- a broken statement has one error, and the rest is checked
a = len([1, nope]  #> syntax-error
return a + 'x' + missing  #> undefined-name #> type-mismatch
--- a bare return
return  #> missing-return: needs a value
`);
});
