import type { Location } from "@rolegrid/shared/access/locations";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Scope } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { TextField } from "~/ui/field";
import { idIn, withId } from "./location-ids";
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
  const { matrix } = useWorkspace();
  const { within } = scope;
  const lacksOuter = within !== undefined && idIn(value, within) === "";
  return (
    <TextField
      label={nameOf(scope)}
      className={className}
      autoComplete="off"
      disabled={lacksOuter}
      placeholder={lacksOuter ? `${nameIn(matrix.scopes ?? [], within)} first` : placeholder}
      value={idIn(value, scope.key)}
      onChange={({ target }) => onChange(withId(matrix, value, scope.key, target.value.trimStart()))}
    />
  );
}

/** A field for each scope. Any id may be typed, and an inner field opens once the one around it is filled. */
export function LocationPicker(props: Props): ReactNode {
  const { matrix } = useWorkspace();
  return (props.scopes ?? scopesInOrder(matrix)).map((scope) => <IdField key={scope.key} scope={scope} {...props} />);
}
