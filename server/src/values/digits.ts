const POWERS_OF_TEN = Array.from({ length: 128 }, (_, power) => 10n ** BigInt(power));

export function tenTo(power: number): bigint {
  return POWERS_OF_TEN[power] ?? 10n ** BigInt(power);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Zero has one digit. */
export function digitCount(value: bigint): number {
  const size = magnitude(value);
  if (size >= tenTo(127)) return size.toString().length;
  let [fewest, most] = [1, 127];
  while (fewest < most) {
    const middle = (fewest + most) >> 1;
    if (size < tenTo(middle)) most = middle;
    else fewest = middle + 1;
  }
  return fewest;
}

/** How many zeros end the digits of a value other than zero, counting no further than `most`. */
export function trailingZeros(value: bigint, most: number): number {
  let zeros = 0;
  for (let step = 32; step >= 1; step >>= 1) {
    if (zeros + step <= most && value % tenTo(zeros + step) === 0n) zeros += step;
  }
  return zeros;
}
