import { expectDiagnostics } from './expectations';

const HOURS = "# sneq: reservation\nh = reservation['duration'] / 3600";

describe('ranges and paths', () => {
  expectDiagnostics(`
--- a gap between two tiers
${HOURS}
if h <= 2:
    fee = 1
if h >= 3:
    fee = 2
return fee > 1  #> warning possibly-unset: when ´h´ is above 2 and below 3
--- a missing top tier
${HOURS}
if h <= 2:
    fee = 1
if not h <= 2 and h < 8:
    fee = 2
return fee > 1  #> warning possibly-unset: at least 8
--- hours and seconds are one number line, which starts at zero
${HOURS}
if h >= 0 and h < 0.1:
    fee = 1
if reservation['duration'] >= 360:
    fee = 2
return fee > 1
--- limits held in variables, and tiers in any order
${HOURS}
short = 2
long = short * 4
if h > long:
    fee = 3
if short >= h:
    fee = 1
if h > short and h <= long:
    fee = 2
return fee > 1
--- an early return takes its values out
${HOURS}
if h > 8:
    return Exception('Too long.')
if h <= 8:
    fee = 1
return fee > 0
--- a changed variable is a new question
${HOURS}
if h < 2:
    fee = 1
h = h - 1
if h >= 2:
    fee = 2
return fee > 1  #> warning possibly-unset: at least 1 and below 2
--- whole numbers have nothing between them
hour = datetime.info(dt=reservation['start'])['hour']
count = len(reservation['blocks'])
if hour <= 11 and count == 0:
    return True
if hour >= 12 and hour <= 23:
    return True
if count >= 1:
    return True
--- a hole in two dimensions
${HOURS}
staff = user_logged_in['is_moderator']
if staff:
    fee = 0
if not staff and h < 4:
    fee = 1
return fee > 0  #> warning possibly-unset: is False and ´h´ is at least 4
--- two unknown values, compared both ways
if reservation['start'] < datetime.now():
    return Exception('Past.')
if datetime.now() <= reservation['start']:
    return True
--- and with the tie left out
if reservation['start'] < datetime.now():
    return Exception('Past.')
if reservation['start'] > datetime.now():  #> missing-return: exactly
    return True
--- text
name = reservation['reservable']['name']
if name == 'Laser':
    fee = 1
if name in ['Lathe', 'Mill']:
    fee = 2
if name != 'Laser':
    other = 1
else:
    other = 2
return fee > other  #> warning possibly-unset: is not ´'Laser'´, ´'Lathe'´ or ´'Mill'´
--- the same call twice
def is_laser(r=reservation):
    for tag in api.resources.tags(reservable_id=r['reservable']['reservable_id']):
        if util.strings.match(s=tag, test='laser*'):
            return True
    return False
if is_laser():
    note = 'Goggles.'
if is_laser():
    return Exception(note)
return True
--- but a random choice may differ
if util.random.choice(lst=[True, False]):
    note = 'Lucky.'
if util.random.choice(lst=[True, False]):
    return Exception(note)  #> warning possibly-unset
return True
--- a function is held only to the values that it is given
def word(source=''):
    if source == 'reservation':
        return 'booked'
    if source == 'actualusage':
        return 'used'
return {'invoice': {'memo': word(source=invoice_item_source)}}
--- a hole in a function
def fee(hours=0):  #> missing-return: when ´hours´ is exactly 4
    if hours < 4:
        return 1
    if hours > 4:
        return 2
return fee(hours=reservation['duration'] / 3600) > 1
--- a function that nothing calls
def fee(hours=0):  #> missing-return
    if hours < 4:
        return 1
return 1
--- a loop may not run
for block in reservation['blocks']:
    last = block
return Exception(last)  #> warning possibly-unset: is empty
--- unless a test says that it does
blocks = reservation['blocks']
if blocks == []:
    return True
for block in sort(blocks):
    last = block
return Exception(last)
--- a table of tiers that starts at zero
${HOURS}
for tier in [{'from': 0, 'fee': 3}, {'from': 4, 'fee': 2}]:
    if h >= tier['from']:
        fee = tier['fee']
return fee > 2
--- an Exception in a function ends the script
${HOURS}
def at_most(h=0, most=0):
    if h > most:
        return Exception('Too long.')
    return True
_ = at_most(h=h, most=8)
if h <= 8:
    return True
--- break and continue
n = 0
for block in reservation['blocks']:
    if block == 'x':
        n = 'stopped'
        break  #> warning undocumented-feature
    if block == 'y':
        continue  #> warning undocumented-feature
    n = n + 1
return Exception(str(n))
--- code after a return
return 1
x = 2  #> hint unreachable-code
--- a reset that is meant, as the total is read only inside the loop
for r in util.reservations.all():
    n = 0
    for block in r['blocks']:
        n = n + 1
    if n > 2:
        return Exception('Too many.')
return True
`);
});
