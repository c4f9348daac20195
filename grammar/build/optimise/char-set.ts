/** UTF-16 code units, as sorted ranges that neither overlap nor touch. */
export type CharSet = [low: number, high: number][];

export const ANY: CharSet = [[0, 0xffff]];

export function union(...sets: CharSet[]): CharSet {
  const merged: CharSet = [];
  for (const [low, high] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const lows = [0, ...set.map(([, high]) => high + 1)];
  const gaps: CharSet = lows.map((low, index) => [low, (set[index]?.[0] ?? 0x10000) - 1]);
  return gaps.filter(([low, high]) => low <= high);
}

export function overlaps(a: CharSet, b: CharSet): boolean {
  return a.some(([low, high]) => b.some((other) => other[0] <= high && low <= other[1]));
}

export function setOf(character: string, ignoreCase: boolean): CharSet {
  const spellings = ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [character];
  return union(spellings.map((one) => [one.charCodeAt(0), one.charCodeAt(0)]));
}
