// Keeps unsent steps in localStorage, so that they survive a reload.
import { firstAccount } from "~/entities/session/queries";
import type { Step } from "./state";

export interface StoredStep extends Step {
  slug: string;
  draftId: string;
  baseVersion: number;
  madeAt: number;
}

/** The key holds the account's id. Otherwise whoever signs in next in this browser would send the steps as their own. */
const prefix = (): string => `rolegrid-step:${firstAccount.id}:`;

/** Undefined when storage is full or switched off. */
function tryStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

let lastMadeAt = 0;

/** Returns whether it was stored. Each step has an entry of its own, so that two tabs never overwrite each other. */
export function storeStep(step: Omit<StoredStep, "madeAt">): boolean {
  // Steps are sorted by this time, so two in one millisecond must differ.
  lastMadeAt = Math.max(Date.now(), lastMadeAt + 1);
  const text = JSON.stringify({ ...step, madeAt: lastMadeAt });
  return tryStorage((storage) => storage.setItem(prefix() + step.id, text) ?? true) ?? false;
}

export function deleteStep({ id }: Step): void {
  tryStorage((storage) => storage.removeItem(prefix() + id));
}

/** The unsent steps of all of a matrix's drafts, oldest first. */
export function storedSteps(slug: string): StoredStep[] {
  const all = tryStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(prefix()))
      .map((key): StoredStep => JSON.parse(storage.getItem(key) ?? "{}")),
  );
  return (all ?? []).filter((step) => step.slug === slug).sort((a, b) => a.madeAt - b.madeAt);
}
