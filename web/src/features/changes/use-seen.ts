import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { useMemo, useState } from "react";
import { useWorkspace } from "~/lib/workspace";

export interface Seen {
  draftChanged: boolean;
  membersChanged: boolean;
  /** Whether the reader has said that they looked at what is on screen now. */
  isConfirmed: boolean;
  confirm(): void;
}

/** The review updates live, so what is on screen at the click may not be what was read. This tells the two apart. */
export function useSeen(): Seen {
  const { matrix, base, population, session } = useWorkspace();
  const [seen, setSeen] = useState({ matrix, base, membersAt: population.at, byHand: false });
  const draftChanged = useMemo(
    () => seen.base !== base || editsBetween(seen.matrix, matrix).length > 0,
    [seen, base, matrix],
  );
  const membersChanged = seen.membersAt !== population.at;
  return {
    draftChanged,
    membersChanged,
    isConfirmed: seen.byHand && !draftChanged && !membersChanged,
    confirm: () =>
      setSeen({ matrix: session.state.matrix, base: session.state.base, membersAt: population.at, byHand: true }),
  };
}
