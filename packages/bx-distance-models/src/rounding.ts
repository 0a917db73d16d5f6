/** Up to here, a rounded whole number and a power of ten are both exact as doubles. */
const [MAX_QUICK_DIGITS, MAX_EXACT_SCALE] = [15, 1e22];

/** A function that rounds to so many significant digits, but keeps every digit before the point. */
export function rounder(precision: number): (value: number) => number {
  const least = 10 ** (precision - 1);
  return (value) => {
    const size = Math.abs(value);
    if (!(size > 0 && size < least)) return Math.round(value);
    let scale = 1;
    while (size * scale < least && scale <= MAX_EXACT_SCALE) scale *= 10;
    if (precision > MAX_QUICK_DIGITS || scale > MAX_EXACT_SCALE) {
      return Number(value.toPrecision(precision));
    }
    return (Math.sign(value) * Math.round(size * scale)) / scale;
  };
}
