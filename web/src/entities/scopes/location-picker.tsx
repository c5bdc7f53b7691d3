import { type Location, locationKey, locationName } from "@rolegrid/shared/access/locations";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Scope } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";
import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { TextField } from "~/ui/field";
import { idIn, leadingPart, withId } from "./location-ids";
import { locationSearchQuery } from "./queries";
import { scopesInOrder } from "./scope-order";

interface Props {
  /** The scopes to offer, such as a resource's chain. The default is every scope of the matrix. */
  scopes?: readonly Scope[];
  value: Location;
  onChange(location: Location): void;
  /** What an empty field means. */
  placeholder?: string;
  /** For each field. The fields have no wrapper, so the parent lays them out. */
  className?: string;
}

function IdField({ scope, value, onChange, placeholder = "Any", className }: Props & { scope: Scope }): ReactNode {
  const { slug, matrix, memberSnapshot } = useWorkspace();
  const listId = useId();
  const { within } = scope;
  const lacksOuter = within !== undefined && idIn(value, within) === "";
  const outer = leadingPart(scopeChain(matrix, within), (key) => idIn(value, key));
  const text = useDebounced(locationName({ ...outer, [scope.key]: idIn(value, scope.key) }));
  const { data } = useQuery({ ...locationSearchQuery(slug, memberSnapshot.at, text), enabled: !lacksOuter });
  const suggestions = (data?.locations ?? []).flatMap(({ scope: found, members }) => {
    const id = idIn(found, scope.key);
    return locationKey(found) === locationKey({ ...outer, [scope.key]: id }) ? { id, members } : [];
  });
  return (
    <>
      <TextField
        list={listId}
        maxLength={LIMITS.keyLength}
        label={nameOf(scope)}
        className={className}
        autoComplete="off"
        disabled={lacksOuter}
        placeholder={lacksOuter ? `${nameIn(matrix.scopes ?? [], within)} first` : placeholder}
        value={idIn(value, scope.key)}
        onChange={({ target }) => onChange(withId(matrix, value, scope.key, target.value.trimStart()))}
      />
      <datalist id={listId}>
        {suggestions.map(({ id, members }) => (
          <option key={id} value={id} label={count(members, "member")} />
        ))}
      </datalist>
    </>
  );
}

/** A field for each scope. Any id may be typed, and an inner field opens once the one around it is filled. */
export function LocationPicker(props: Props): ReactNode {
  const { matrix } = useWorkspace();
  return (props.scopes ?? scopesInOrder(matrix)).map((scope) => <IdField key={scope.key} scope={scope} {...props} />);
}
