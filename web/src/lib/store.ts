import { useSyncExternalStore } from "react";

/** State that lives outside React. */
export class Store<State extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(public state: State) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  protected get hasSubscribers(): boolean {
    return this.listeners.size > 0;
  }

  update(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}

/** Renders again when the selected value changes. `select` must not build a new object each time. */
export function useStore<State extends object, Value>(store: Store<State>, select: (state: State) => Value): Value {
  return useSyncExternalStore(store.subscribe, () => select(store.state));
}
