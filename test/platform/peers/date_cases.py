"""Pendulum around clock changes. Where sneq's rule is not pendulum's, a comment says how it is asked."""

import pendulum

ZONES = [
    "UTC",
    "America/Toronto",
    "Europe/London",
    "Europe/Berlin",
    "Australia/Sydney",
    "Asia/Kolkata",  # no changes, and half an hour off
    "America/St_Johns",  # changes, and half an hour off
    "Australia/Lord_Howe",  # changes by half an hour
    "America/Sao_Paulo",  # skipped midnight, and repeated the hour before it
    "America/Havana",  # skips and repeats the hour after midnight
    "America/Asuncion",  # skipped midnight on the first of a month
]
TOKENS = (
    "YYYY YY Y Q Qo MMMM MMM MM M Mo DDDD DDD DD D Do dddd ddd dd d E HH H hh h mm m ss s "
    "S SS SSS SSSS SSSSS SSSSSS A Z ZZ z zz X x LT LTS L LL LLL LLLL DDDo do e eo wo"
).split()
WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
CLOCK = "year month day hour minute second".split()
HOUR, DAY = 3600, 86400
FIRST, LAST = 1420070400, 1735689600  # 2015 to 2024, on which time zone databases of any recent age agree


def clock_changes(zone):
    def offset(seconds):
        return pendulum.from_timestamp(seconds, zone).offset

    days = [day for day in range(FIRST, LAST, DAY) if offset(day) != offset(day + DAY)]
    return [next(t for t in range(day, day + DAY + 1, 900) if offset(t) != offset(day)) for day in days]


def moment_near(rng, zone, anchor):
    step = rng.choice([1, 900, 900, 1801, HOUR, DAY, DAY, 7 * DAY, 30 * DAY, 100 * DAY + 1])
    return pendulum.from_timestamp(anchor + step * rng.randint(-3, 3), zone)


def later(moment, zone=None):
    """The same clock time, resolved as sneq does: skipped moves forward, repeated is the later."""
    return pendulum.datetime(*(getattr(moment, part) for part in CLOCK), tz=zone or moment.tz)


def boundaries(dt):
    for unit in ["hour", "day", "week", "month", "year"]:
        start = later(dt.naive().start_of(unit), dt.tz)
        is_first_pass = later(dt).timestamp() != dt.timestamp()
        # Pendulum keeps the pass of a repeated hour that it is given, so that a start is never after `dt`.
        start = dt.start_of(unit) if is_first_pass and start.timestamp() > dt.timestamp() else start
        yield "start_of", {"dt": dt, "unit": unit}, start
        end = (dt if unit == "hour" and is_first_pass else later(dt)).end_of(unit)
        yield "end_of", {"dt": dt, "unit": unit}, end.set(microsecond=0)


def cases_at(rng, dt, other):
    yield from boundaries(dt)
    yield "from_unix", {"ts": dt.int_timestamp}, dt
    yield "info", {"dt": dt}, {part: getattr(dt, part) for part in CLOCK}

    wall = dt.naive().add(minutes=rng.choice([-60, -30, 0, 30, 60]))
    parts = {part: getattr(wall, part) for part in CLOCK}
    yield "from_date_and_time", parts, pendulum.datetime(**parts, tz=dt.tz)

    # Without a zone, because here pendulum moves a skipped midnight back into the day before.
    for unit in ["month", "quarter", "year"]:
        day = rng.randrange(7)
        yield "first_of", {"dt": dt, "unit": unit}, later(dt.naive().first_of(unit), dt.tz)
        first = later(dt.naive().first_of(unit, pendulum.WeekDay(day)), dt.tz)
        yield "first_of", {"dt": dt, "unit": unit, "day_of_week": WEEKDAYS[day]}, first

    for _ in range(4):
        large = {unit: rng.randint(-3, 3) for unit in rng.sample(["years", "months", "weeks", "days"], rng.randrange(3))}
        small = {unit: rng.randint(-90, 90) for unit in rng.sample(["hours", "minutes", "seconds"], rng.randrange(3))}
        # In two steps: given both at once, pendulum moves the small units by the wall clock too.
        result = dt.add(**large).add(**small)
        if result.timestamp() < LAST:  # later than that, pendulum's zone data may be of another release
            yield "add", {"dt": dt, **large, **small}, result

    pair = {"dt1": dt, "dt2": other}
    yield "difference", pair, (dt - other).in_seconds()
    yield "difference", {**pair, "as_hours": True}, (dt - other).in_hours()
    span = dt.naive() - other.naive()  # sneq counts these two by the wall clock
    yield "difference", {**pair, "as_days": True}, int(span.total_days())
    sizes = [span.years, span.months, span.weeks, span.remaining_days, span.hours, span.minutes, span.remaining_seconds]
    yield "difference_relative", pair, dict(zip("years months weeks days hours minutes seconds".split(), sizes))

    precise = dt.add(microseconds=1000 * rng.randrange(1000))
    every = " ".join(TOKENS)
    jumble = "".join(rng.choices([*TOKENS[:20], *"[[]]\\ aeowWkgSLTEt"], k=8))
    for fmt in [every, jumble]:
        yield "format", {"dt": precise, "fmt": fmt}, precise.format(fmt)


def plain(value):
    return {"milliseconds": round(value.timestamp() * 1000)} if isinstance(value, pendulum.DateTime) else value


def cases(rng):
    for zone in ZONES:
        changes = clock_changes(zone)
        for _ in range(250):
            anchor = rng.choice(changes) if changes and rng.random() < 0.8 else rng.randrange(FIRST, LAST - 400 * DAY)
            dt, other = moment_near(rng, zone, anchor), moment_near(rng, zone, anchor)
            for name, arguments, answer in cases_at(rng, dt, other):
                inputs = {"zone": zone, **{key: plain(value) for key, value in arguments.items()}}
                yield f"datetime.{name}", inputs, answer.isoformat() if isinstance(answer, pendulum.DateTime) else answer
