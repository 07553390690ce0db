/** What a decoder refuses before it allocates anything for it. */
export interface Limits {
  /** The most luma samples in a picture. The default is 67,108,864, such as 8192x8192. */
  pictureSize: number;
  /** The most bytes in one OBU. The default is 128 MiB. */
  obuSize: number;
  /** The most entries in a tile list. The default is 512. */
  tileListSize: number;
}

export const DEFAULT_LIMITS: Limits = { pictureSize: 2 ** 26, obuSize: 2 ** 27, tileListSize: 512 };

/** The engines hold a count of samples, and the position of a bit, in 31 bits. */
export const HIGHEST_LIMITS: Limits = { pictureSize: 2 ** 31 - 1, obuSize: 2 ** 28 - 1, tileListSize: 2 ** 16 };

export function limitsFrom(chosen: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    limits[name] = chosen[name] ?? limits[name];
    if (Number.isInteger(limits[name]) && limits[name] >= 1 && limits[name] <= HIGHEST_LIMITS[name]) continue;
    throw new RangeError(`limits.${name} must be a whole number from 1 to ${HIGHEST_LIMITS[name]}`);
  }
  return limits;
}
