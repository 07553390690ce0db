/** Moves a CDF toward the symbol just coded, and counts the symbol. Readers and writers must do this alike. */
export function adaptCdf(cdf: Uint16Array, symbol: number): void {
  const last = cdf.length - 1;
  const count = cdf[last];
  const rate = 3 + (count >> 4) + (last > 3 ? 2 : 1);
  for (let i = 0; i < symbol; i++) cdf[i] -= cdf[i] >> rate;
  for (let i = symbol; i < last - 1; i++) cdf[i] += (32768 - cdf[i]) >> rate;
  if (count < 32) cdf[last] = count + 1;
}
