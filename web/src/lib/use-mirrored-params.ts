import { useEffect, useRef, useState } from "react";
import { useLocation } from "react-router";
import { useQueryParams } from "./use-params";

const WRITE_AFTER_MS = 150;

type Values<Name extends string> = { [Key in Name]?: string };

/**
 * State for typing and arrow keys: it changes at once, and the address follows when it rests, because browsers
 * throttle history updates. Back, or a link, changes the state in turn.
 */
export function useMirroredParams<Name extends string>(
  ...names: Name[]
): [Values<Name>, (values: Values<Name>) => void] {
  const [params, changeParams] = useQueryParams();
  const { search, key: visit } = useLocation();
  const encode = (read: (name: Name) => string | null | undefined): string =>
    JSON.stringify(names.map((name) => [name, read(name) ?? ""]));
  const inAddress = encode((name) => params.get(name));
  const [local, setLocal] = useState(inAddress);
  const written = useRef(inAddress);

  // Each visit is a chance that the address was changed from outside
  useEffect(() => {
    // A render can trail the real address; an echo of our own older write must not undo a newer one.
    if (search !== location.search || inAddress === written.current) return;
    written.current = inAddress;
    setLocal(inAddress);
  }, [inAddress, search, visit]);

  useEffect(() => {
    if (local === written.current) return;
    const { pathname } = location;
    function write(): void {
      clearTimeout(timer);
      if (location.pathname !== pathname || local === written.current) return;
      written.current = local;
      changeParams(Object.fromEntries(JSON.parse(local)), { replace: true });
    }
    // A write after the click would cancel the link while its screen is still loading.
    const writeBeforeLink = ({ target }: Event): void =>
      void (target instanceof Element && target.closest("a") && write());
    const timer = setTimeout(write, WRITE_AFTER_MS);
    document.addEventListener("click", writeBeforeLink, true);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("click", writeBeforeLink, true);
    };
  }, [local, changeParams]);

  const entries: [Name, string][] = JSON.parse(local);
  return [
    Object.fromEntries(entries.filter(([, value]) => value)) as Values<Name>,
    (values) => setLocal(encode((name) => values[name])),
  ];
}
