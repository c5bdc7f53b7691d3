import { useCallback, useMemo } from "react";
import { useLocation, useNavigate } from "react-router";

export type Params = Record<string, string | number | readonly string[] | undefined>;

/** Writes `params` into `search`. An undefined or empty value removes its parameter. */
export function setParams(search: URLSearchParams, params: Params): URLSearchParams {
  for (const [name, value] of Object.entries(params)) {
    search.delete(name);
    for (const one of [value ?? []].flat()) if (one !== "") search.append(name, String(one));
  }
  return search;
}

/** Changes some query parameters and keeps the rest. `replace` is for changes that Back should skip, such as typing. */
export type ChangeParams = (params: Params, options?: { replace?: boolean }) => void;

export function useQueryParams(): [URLSearchParams, ChangeParams] {
  const { search } = useLocation();
  const navigate = useNavigate();
  const change: ChangeParams = useCallback(
    (params, { replace = false } = {}) => {
      // Start from `location` and not from the last render, so that a second change does not undo the first.
      const next = setParams(new URLSearchParams(location.search), params).toString();
      if (next !== location.search.slice(1)) void navigate({ pathname: location.pathname, search: next }, { replace });
    },
    [navigate],
  );
  return [useMemo(() => new URLSearchParams(search), [search]), change];
}

export function oneOf<Value extends string>(values: readonly Value[], text: string | null): Value | undefined {
  return values.find((value) => value === text);
}
