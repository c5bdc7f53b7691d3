import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { call, matrixApi } from "~/entities/api/client";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { Checkbox, Fieldset } from "~/ui/field";

const SHOWN = 8;

export interface Picked {
  id: string;
  name?: string;
}

interface Props {
  legend: string;
  /** Only those who hold one of these sets of roles. */
  roleSets?: number[];
  chosen: Picked[];
  onChange(chosen: Picked[]): void;
}

/** Ticks some members, out of what may be a million. */
export function MemberPicker({ legend, roleSets, chosen, onChange }: Props): ReactNode {
  const { slug, memberSnapshot } = useWorkspace();
  const [typed, setTyped] = useState("");
  const text = useDebounced(typed);
  const json = { text, roleSets, limit: text || roleSets ? SHOWN : 0 };
  const { data } = useQuery({
    queryKey: ["member-choices", slug, memberSnapshot.at, json],
    queryFn: () => call(matrixApi.members.search.$post({ param: { slug }, json })),
    placeholderData: keepPreviousData,
  });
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
