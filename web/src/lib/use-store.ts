import { useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Store } from "./store";

const INPUTS = ["pointerdown", "keydown"];

/**
 * The store's state. Unlike with `useSyncExternalStore`, a change made in a transition is drawn in short slices. The next
 * input finishes that first, so that it never acts on an older state.
 */
export function useStore<State extends object>(store: Store<State>): State {
  const [drawn, setDrawn] = useState({ store, state: store.state });
  useLayoutEffect(() => {
    const follow = (): void => {
      const { state } = store;
      setDrawn((last) => (last.state === state ? last : { store, state }));
    };
    follow();
    return store.subscribe(follow);
  }, [store]);

  useLayoutEffect(() => {
    const catchUp = (): void => {
      if (drawn.state !== store.state) flushSync(() => setDrawn({ store, state: store.state }));
    };
    const listening = new AbortController();
    for (const type of INPUTS) addEventListener(type, catchUp, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [store, drawn]);

  return drawn.store === store ? drawn.state : store.state;
}
