import { useState } from "react";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";

export interface Seen {
  draftChanged: boolean;
  membersChanged: boolean;
  /** Whether the reader has said that they looked at what is on screen now. */
  isConfirmed: boolean;
  confirm(): void;
}

/** The review updates live, so what is on screen at the click may not be what was read. This tells the two apart. */
export function useSeen(): Seen {
  const { memberSnapshot, draftStore } = useWorkspace();
  const foreignRevision = useDraft((state) => state.foreignRevision);
  const [seen, setSeen] = useState({ revision: foreignRevision, membersAt: memberSnapshot.at, byHand: false });
  const draftChanged = seen.revision !== foreignRevision;
  const membersChanged = seen.membersAt !== memberSnapshot.at;
  return {
    draftChanged,
    membersChanged,
    isConfirmed: seen.byHand && !draftChanged && !membersChanged,
    confirm: () => setSeen({ revision: draftStore.state.foreignRevision, membersAt: memberSnapshot.at, byHand: true }),
  };
}
