// A logarithm in 200-bit fixed point, to judge pow by: V8's own pow is many ulp off for large exponents.
const BITS = 200n;
const ONE = 1n << BITS;

/** A positive double as [whole number, power of two]. */
function split(x) {
  const [bits] = new BigUint64Array(Float64Array.of(x).buffer);
  const [exponent, fraction] = [bits >> 52n, bits % 2n ** 52n];
  return exponent === 0n ? [fraction, -1074n] : [fraction + 2n ** 52n, exponent - 1075n];
}

/** 2 atanh((m - 1) / (m + 1)) by its series. */
function fixedLog(m) {
  const s = ((m - ONE) << BITS) / (m + ONE);
  const z = (s * s) >> BITS;
  let sum = 0n;
  for (let n = 1n, power = s; power > 0n; n += 2n, power = (power * z) >> BITS) sum += power / n;
  return 2n * sum;
}

const LN2 = fixedLog(2n * ONE);

function exactLog(x) {
  const [whole, exponent] = split(x);
  const top = BigInt(whole.toString(2).length - 1);
  return fixedLog(whole << (BITS - top)) + (exponent + top) * LN2;
}

/** How far a positive, finite `value` is from x^y, relative to itself. */
export function relativeErrorOfPower(value, x, y) {
  const [whole, exponent] = split(Math.abs(y));
  const logOfPower = (BigInt(Math.sign(y)) * whole * exactLog(x)) << exponent;
  return Math.abs(Number(exactLog(value) - logOfPower) / Number(ONE));
}
