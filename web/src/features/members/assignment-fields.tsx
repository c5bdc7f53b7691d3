import { InputError } from "@rolegrid/shared/input-error";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { LocationLabel } from "~/entities/scopes/location-label";
import { LocationPicker } from "~/entities/scopes/location-picker";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Button, IconButton } from "~/ui/button";
import { Fieldset, SelectField, TextField } from "~/ui/field";

interface AssignmentRow {
  id: number;
  assignment: MemberAssignment;
}

const MINUTE_MS = 60_000;

export function withTrimmedIds(assignment: MemberAssignment): MemberAssignment {
  const ids = Object.entries(assignment.scope).map(([key, id]) => [key, id.trim()]);
  return { ...assignment, scope: Object.fromEntries(ids) };
}

/** Rethrows a refusal with the API's place `scopedRoles[0].scope` worded as "Assignment 1". */
export function rethrowWithRowNumbers(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const reword = (place?: string): string | undefined =>
    place?.replace(/^scopedRoles\[(\d+)\].*/, (_, position: string) => `Assignment ${Number(position) + 1}`);
  throw new InputError(error.problems.map((problem) => ({ ...problem, place: reword(problem.place) })));
}

/** The value of a `datetime-local` field, which has no time zone. */
function toLocalInput(until: string): string {
  const time = new Date(until);
  return new Date(time.getTime() - time.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}

interface RowProps {
  label: string;
  assignment: MemberAssignment;
  onChange(assignment: MemberAssignment): void;
  onRemove(): void;
}

function Row({ label, assignment, onChange, onRemove }: RowProps): ReactNode {
  const { matrix } = useWorkspace();
  const { role, scope, until } = assignment;
  const isUnknownRole = role !== "" && !findByKey(matrix.roles, role);
  // The picker has no field for a scope that the matrix lacks, and would show such an assignment as global.
  const hasUnknownScope = Object.keys(scope).some((key) => !findByKey(matrix.scopes ?? [], key));
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-wrap items-end gap-2 border-t py-2">
      <SelectField
        label="Role"
        required
        className="flex-1 basis-28"
        value={role}
        onChange={({ target }) => onChange({ ...assignment, role: target.value })}
      >
        <option value="">Choose…</option>
        {[...matrix.roles, ...(isUnknownRole ? [{ key: role }] : [])].map((item) => (
          <option key={item.key} value={item.key}>
            {nameOf(item)}
          </option>
        ))}
      </SelectField>
      {hasUnknownScope ? (
        <LocationLabel location={scope} />
      ) : (
        <LocationPicker
          className="flex-1 basis-28"
          placeholder="All"
          value={scope}
          onChange={(location) => onChange({ ...assignment, scope: location })}
        />
      )}
      <TextField
        label="Until"
        type="datetime-local"
        required={isGlobal(scope)}
        max="9999-12-31T23:59"
        defaultValue={until && toLocalInput(until)}
        onChange={({ target: { value, validity } }) =>
          !validity.rangeOverflow &&
          onChange({ ...assignment, until: value ? new Date(value).toISOString() : undefined })
        }
      />
      <IconButton label={`Remove ${label.toLowerCase()}`} icon={Trash2} onClick={onRemove} />
      {role !== "" && isGlobal(scope) && (
        <p className="basis-full text-maybe text-sm">Without a location, this role is global, and it needs an end.</p>
      )}
    </fieldset>
  );
}

/** A member's roles that are held in one location, or until some time. */
export function AssignmentFields({
  rows,
  onChange,
}: {
  rows: AssignmentRow[];
  onChange(rows: AssignmentRow[]): void;
}): ReactNode {
  const add = (): void => onChange([...rows, { id: (rows.at(-1)?.id ?? -1) + 1, assignment: { role: "", scope: {} } }]);
  return (
    <Fieldset legend="Roles in a location, or with an end">
      {rows.map(({ id, assignment }, position) => (
        <Row
          key={id}
          label={`Assignment ${position + 1}`}
          assignment={assignment}
          onChange={(changed) => onChange(rows.with(position, { id, assignment: changed }))}
          onRemove={() => onChange(rows.toSpliced(position, 1))}
        />
      ))}
      <Button icon={Plus} className="self-start" onClick={add}>
        Add an assignment
      </Button>
    </Fieldset>
  );
}
