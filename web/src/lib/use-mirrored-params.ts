import { useEffect, useRef, useState } from "react";
import { useLocation } from "react-router";
import { useQueryParams } from "./use-params";

const WRITE_AFTER_MS = 150;

type Values<Name extends string> = { [Key in Name]?: string };

/**
 * Query parameters that change quickly, such as search text. The state changes at once, and the URL is updated after a
 * pause, because browsers throttle history updates. Back and links update the state too.
 */
export function useMirroredParams<Name extends string>(
  ...names: Name[]
): [Values<Name>, (values: Values<Name>) => void] {
  const [params, changeParams] = useQueryParams();
  const { search, key: visit } = useLocation();
  const encode = (read: (name: Name) => string | null | undefined): string =>
    JSON.stringify(names.map((name) => [name, read(name) ?? ""]));
  const inUrl = encode((name) => params.get(name));
  const [local, setLocal] = useState(inUrl);
  const written = useRef(inUrl);

  // Copy the URL into the state after Back or a link has changed it.
  useEffect(() => {
    // Ignore a stale render and our own last write, either of which would overwrite newer state.
    if (search !== location.search || inUrl === written.current) return;
    written.current = inUrl;
    setLocal(inUrl);
  }, [inUrl, search, visit]);

  useEffect(() => {
    if (local === written.current) return;
    const { pathname } = location;
    function write(): void {
      clearTimeout(timer);
      if (location.pathname !== pathname || local === written.current) return;
      written.current = local;
      changeParams(Object.fromEntries(JSON.parse(local)), { replace: true });
    }
    // Write before a link is followed. A later write would cancel that navigation while its screen is loading.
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
