import type { Edit } from "@rolegrid/shared/edits/edit";

import { firstAccount } from "./queries";

/** A step that the server has not confirmed. It is kept in the browser so that it survives a reload. */
export interface UnsentStep {
  slug: string;
  draftId: string;
  baseVersion: number;
  id: string;
  madeAt: number;
  edits: Edit[];
}

/** Each account has its own, or whoever signs in next in this browser would send them as their edits. */
const prefix = (): string => `rolegrid-step:${firstAccount.id}:`;

// Storage can be full or switched off. The step is then in memory alone, and leaving the page warns of that.
function tryStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Says whether it could. Each step has an entry of its own, so that two tabs never overwrite each other. */
export function keepStep(step: UnsentStep): boolean {
  return tryStorage((storage) => storage.setItem(prefix() + step.id, JSON.stringify(step)) ?? true) ?? false;
}

export function forgetStep(step: UnsentStep): void {
  tryStorage((storage) => storage.removeItem(prefix() + step.id));
}

/** Oldest first. */
export function unsentSteps(slug: string): UnsentStep[] {
  const all = tryStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(prefix()))
      .map((key): UnsentStep => JSON.parse(storage.getItem(key) ?? "{}")),
  );
  return (all ?? []).filter((step) => step.slug === slug).sort((a, b) => a.madeAt - b.madeAt);
}
