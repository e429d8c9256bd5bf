"""Python's decimal in sneq's context, with the differences that sneq has on purpose."""

from decimal import ROUND_DOWN, Context, Decimal, DecimalException, DivisionByZero, InvalidOperation, Overflow, Subnormal

CONTEXT = Context(28, ROUND_DOWN, -9999, 9999, traps=[DivisionByZero, InvalidOperation, Overflow, Subnormal])
LARGEST_BASE = 2**63 - 1
OPERATIONS = {
    "+": CONTEXT.add,
    "-": CONTEXT.subtract,
    "*": CONTEXT.multiply,
    "/": CONTEXT.divide,
    "//": CONTEXT.divide_int,
    "%": CONTEXT.remainder,
    "compare": CONTEXT.compare,
    "str": lambda left, _: left,
}


def number(rng, exponents):
    length = rng.choice([1, 1, 2, 3, 5, 14, 27, 28])
    digits = "".join(rng.choices(rng.choice(["0123456789", "0123456789", "09", "01", "9", "025"]), k=length))
    value = Decimal(f"{rng.choice(['', '', '-'])}{digits}E{rng.choice(exponents)}")
    return value if -9999 <= value.adjusted() <= 9999 else number(rng, exponents)


def answer(operation, left, right):
    try:
        result = operation(left, right)
    except DecimalException:
        return "crash"
    if not result.is_finite():
        return "crash"
    return str(result.copy_abs() if result.is_zero() else result)


def cases(rng):
    everyday, wide = range(-4, 1), range(-40, 40)
    extreme = [*range(-10026, -9960), *range(9960, 10000), -5000, 5000, 0]
    for exponents, count in [(everyday, 4000), (wide, 4000), (extreme, 600)]:
        for name, operation in OPERATIONS.items():
            for _ in range(count):
                left, right = number(rng, exponents), number(rng, exponents)
                yield name, [str(left), str(right)], answer(operation, left, right)
    for _ in range(6000):
        base = number(rng, rng.choice([everyday, everyday, wide, range(-28, -25), extreme]))
        whole = Decimal(rng.choice([rng.randint(-12, 12), rng.randint(-400, 400), rng.randint(-9999, 9999)]))
        power = rng.choice([whole, whole, whole.scaleb(-1), whole.scaleb(-2), number(rng, wide), number(rng, extreme)])
        if base <= LARGEST_BASE and power <= 9999:
            yield "**", [str(base), str(power)], answer(CONTEXT.power, base, power)
