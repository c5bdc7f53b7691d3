import { Store, useStore } from "./store";

export interface Toast {
  id: number;
  text: string;
  /** Keeps the toast open until the user dismisses it. */
  isProblem?: boolean;
  action?: { label: string; run(): void };
}

const SHOWN_FOR_MS = 7000;
const MAX_TOASTS = 3;

const store = new Store<{ toasts: Toast[] }>({ toasts: [] });
let lastId = 0;

export function dismissToast(id: number): void {
  store.update({ toasts: store.state.toasts.filter((shown) => shown.id !== id) });
}

export function toast(text: string, options: Pick<Toast, "isProblem" | "action"> = {}): void {
  const id = ++lastId;
  const others = store.state.toasts.filter((shown) => shown.text !== text);
  store.update({ toasts: [...others, { id, text, ...options }].slice(-MAX_TOASTS) });
  if (!options.isProblem) setTimeout(() => dismissToast(id), SHOWN_FOR_MS);
}

export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { isProblem: true });
}

export function useToasts(): Toast[] {
  return useStore(store, (state) => state.toasts);
}
