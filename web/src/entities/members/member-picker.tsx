import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { Checkbox, Fieldset } from "~/ui/field";
import { memberSearchQuery } from "./queries";

const MAX_RESULTS = 8;

export interface PickedMember {
  id: string;
  name?: string;
}

interface Props {
  legend: string;
  /** Limits the search to members with one of these role set ids. */
  roleSets?: number[];
  chosen: PickedMember[];
  onChange(chosen: PickedMember[]): void;
}

/** A checklist of members. There can be a million, so it lists only the chosen ones and the first search results. */
export function MemberPicker({ legend, roleSets, chosen, onChange }: Props): ReactNode {
  const { slug, memberSnapshot } = useWorkspace();
  const [typed, setTyped] = useState("");
  const text = useDebounced(typed);
  const search = { text, roleSets, limit: text || roleSets ? MAX_RESULTS : 0 };
  const { data } = useQuery(memberSearchQuery(slug, memberSnapshot.at, search));
  const listed = new Map([...(data?.members ?? []), ...chosen].map(({ id, name }) => [id, { id, name }]));
  return (
    <Fieldset legend={legend}>
      <input
        type="search"
        aria-label="Find members"
        placeholder="Find by name, id or email"
        className="control mb-1"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {[...listed.values()].map((member) => (
        <Checkbox
          key={member.id}
          checked={chosen.some(({ id }) => id === member.id)}
          onChange={({ target }) =>
            onChange(target.checked ? [...chosen, member] : chosen.filter(({ id }) => id !== member.id))
          }
        >
          {member.name} <code className="text-muted">{member.id}</code>
        </Checkbox>
      ))}
    </Fieldset>
  );
}
