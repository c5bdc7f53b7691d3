import { ALLOW, DENY } from "../access/access-codes";
import type { Matrix } from "../matrix/schema";
import type { HeldRoles } from "../members/role-set-index";
import type { Impact } from "./impact";
import { type ChangedRow, type Pairing, pairingOf } from "./pairing";

const [LOSES, GAINS] = [1, 2];
const WORD = 32;

/** What can be lost or gained in a row: plain access, and each single condition that a changed key has or had. */
function partsOf(
  { codes, beforePositions, afterPositions }: Pairing,
  { before, after, changedKeys }: ChangedRow,
): Set<number> {
  const changed = changedKeys.flatMap((key) => [before[beforePositions[key] ?? 0], after[afterPositions[key] ?? 0]]);
  return new Set([ALLOW, ...[...new Set(changed)].flatMap((code) => codes.conditionsIn(code ?? DENY))]);
}

/** `had` and `has` hold a bit for each part, by key, so a person's parts are those of their roles, or-ed. */
function mark(verdicts: Uint8Array, { starts, held }: HeldRoles, had: Int32Array, has: Int32Array): void {
  for (let set = 0, at = 0; set < verdicts.length; set++) {
    let old = 0;
    let current = 0;
    for (const end = starts[set + 1] ?? 0; at < end; at++) {
      old |= had[held[at] ?? 0] ?? 0;
      current |= has[held[at] ?? 0] ?? 0;
    }
    if (old !== current) verdicts[set] = (verdicts[set] ?? 0) | (old & ~current && LOSES) | (current & ~old && GAINS);
  }
}

/** The two totals of `impactOf`, without who and what: quicker, and in memory that does not grow with the change. */
export function countAffected(before: Matrix, after: Matrix, people: HeldRoles): Pick<Impact, "losing" | "gaining"> {
  const pairing = pairingOf(before, after);
  const { keys, sizes } = people;
  const sides = (["before", "after"] as const).map((name) => ({
    name,
    positions: keys.map((key) => pairing[name].positionOf(key)),
  }));
  const bits = { before: new Int32Array(keys.length), after: new Int32Array(keys.length) };
  const verdicts = new Uint8Array(sizes.length);
  let used = 0;

  function markAndClear(): void {
    mark(verdicts, people, bits.before, bits.after);
    bits.before.fill(0);
    bits.after.fill(0);
    used = 0;
  }
  pairing.perChangedRow((row) => {
    for (const part of partsOf(pairing, row)) {
      for (const { name, positions } of sides) {
        const [codes, word] = [row[name], bits[name]];
        positions.forEach((position, key) => {
          if (pairing.codes.covers(codes[position] ?? DENY, part)) word[key] = (word[key] ?? 0) | (1 << used);
        });
      }
      if (++used === WORD) markAndClear();
    }
    return row;
  })(after.resources);
  markAndClear();

  const total = (verdict: number): number =>
    sizes.reduce((sum, size, set) => ((verdicts[set] ?? 0) & verdict ? sum + size : sum), 0);
  return { losing: total(LOSES), gaining: total(GAINS) };
}
