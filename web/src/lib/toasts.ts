import { useSyncExternalStore } from "react";

export interface Toast {
  id: number;
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem?: boolean;
  action?: { label: string; run(): void };
}

const SHOWN_FOR_MS = 7000;
const MOST_SHOWN = 3;

let toasts: Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function setToasts(next: Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

export function dismissToast(id: number): void {
  setToasts(toasts.filter((shown) => shown.id !== id));
}

export function toast(text: string, options: Pick<Toast, "isProblem" | "action"> = {}): void {
  const id = ++lastId;
  setToasts([...toasts.filter((shown) => shown.text !== text), { id, text, ...options }].slice(-MOST_SHOWN));
  if (!options.isProblem) setTimeout(() => dismissToast(id), SHOWN_FOR_MS);
}

export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { isProblem: true });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useToasts(): Toast[] {
  return useSyncExternalStore(subscribe, () => toasts);
}
