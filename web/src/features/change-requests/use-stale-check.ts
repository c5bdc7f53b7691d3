import { useState } from "react";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";

export interface StaleCheck {
  draftChanged: boolean;
  membersChanged: boolean;
  /** The user has pressed "I have looked again", and nothing has changed since. */
  isConfirmed: boolean;
  confirm(): void;
}

/**
 * Tracks whether the draft or the members changed while the review was open, so that nobody approves
 * what they have not read.
 */
export function useStaleCheck(): StaleCheck {
  const { memberSnapshot, draftStore } = useWorkspace();
  const foreignRevision = useDraft((state) => state.foreignRevision);
  const [seen, setSeen] = useState({ revision: foreignRevision, membersAt: memberSnapshot.at, isConfirmed: false });
  const draftChanged = seen.revision !== foreignRevision;
  const membersChanged = seen.membersAt !== memberSnapshot.at;
  return {
    draftChanged,
    membersChanged,
    isConfirmed: seen.isConfirmed && !draftChanged && !membersChanged,
    confirm: () =>
      setSeen({ revision: draftStore.state.foreignRevision, membersAt: memberSnapshot.at, isConfirmed: true }),
  };
}
