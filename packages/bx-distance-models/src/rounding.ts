/** Below this, the rounding error of `value * scale` is far smaller than `NEAR_TIE`. */
const MAX_QUICK_UNITS = 1e9;
const NEAR_TIE = 1e-6;

/**
 * Returns a function that rounds to `places` decimal places as `toFixed` does, but usually without
 * building a string.
 */
export function rounder(places: number): (value: number) => number {
  const scale = Number(`1e${places}`);
  return (value) => {
    const units = Math.round(value * scale);
    const isSure =
      Math.abs(units) < MAX_QUICK_UNITS && Math.abs(value * scale - units) < 0.5 - NEAR_TIE;
    return isSure ? units / scale : Number(value.toFixed(places));
  };
}
