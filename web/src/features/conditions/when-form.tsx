import { OPERATOR_WORDS } from "@rolegrid/shared/access/sentences";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { PRESET_CONDITIONS } from "@rolegrid/shared/matrix/presets";
import { type AttributeTest, DAYS, type Hours, OPERATORS, type When } from "@rolegrid/shared/matrix/when";
import { capitalise } from "@rolegrid/shared/text/words";
import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { readValue, VALUE_HINT, writeValue } from "~/entities/conditions/typed-value";
import { oneOf } from "~/lib/use-params";
import { Button, IconButton } from "~/ui/button";
import { Checkbox, SelectField, TextField, TimeZoneField } from "~/ui/field";

const COMPARISON: When = PRESET_CONDITIONS.own.when;
const FORMS = { attr: "A comparison", hours: "Days and hours", all: "All of several", any: "Any of several" };

function ComparisonForm({ test, onChange }: { test: AttributeTest; onChange(test: AttributeTest): void }): ReactNode {
  const { attr, op } = test;
  // Keep the raw text while the user types. Formatting the parsed value would drop a trailing comma, for example.
  const [typed, setTyped] = useState<string>();
  const text = typed ?? ("value" in test ? writeValue(test.value) : "");
  function setOperator(name: string): void {
    const chosen = oneOf(OPERATORS, name) ?? op;
    onChange("ref" in test ? { ...test, op: chosen } : { attr, op: chosen, value: readValue(text, chosen === "in") });
  }
  return (
    <div className="grid gap-2 sm:grid-cols-2">
      <TextField
        label="Attribute"
        required
        hint="Under user, record or request."
        value={attr}
        onChange={({ target }) => onChange({ ...test, attr: target.value })}
      />
      <SelectField label="Test" value={op} onChange={({ target }) => setOperator(target.value)}>
        {OPERATORS.map((value) => (
          <option key={value} value={value}>
            {OPERATOR_WORDS[value]}
          </option>
        ))}
      </SelectField>
      <SelectField
        label="Compared with"
        value={"ref" in test ? "ref" : "value"}
        onChange={({ target }) =>
          onChange(
            target.value === "ref" ? { attr, op, ref: "user.id" } : { attr, op, value: readValue(text, op === "in") },
          )
        }
      >
        <option value="ref">Another attribute</option>
        <option value="value">A fixed value</option>
      </SelectField>
      {"ref" in test ? (
        <TextField
          label="Other attribute"
          required
          value={test.ref}
          onChange={({ target }) => onChange({ attr, op, ref: target.value })}
        />
      ) : (
        <TextField
          label={op === "in" ? "Values, with commas" : "Value"}
          required
          hint={VALUE_HINT}
          value={text}
          onBlur={() => setTyped(undefined)}
          onChange={({ target }) => {
            setTyped(target.value);
            onChange({ attr, op, value: readValue(target.value, op === "in") });
          }}
        />
      )}
    </div>
  );
}

function HoursForm({ hours, onChange }: { hours: Hours; onChange(hours: Hours): void }): ReactNode {
  return (
    <div className="grid gap-2 sm:grid-cols-3">
      <div className="col-span-full flex flex-wrap gap-x-4">
        {DAYS.map((day) => (
          <Checkbox
            key={day}
            checked={hours.days.includes(day)}
            onChange={({ target }) =>
              onChange({
                ...hours,
                days: DAYS.filter((other) => (other === day ? target.checked : hours.days.includes(other))),
              })
            }
          >
            {capitalise(day)}
          </Checkbox>
        ))}
      </div>
      <TextField
        label="From"
        required
        placeholder="09:00"
        value={hours.from}
        onChange={({ target }) => onChange({ ...hours, from: target.value })}
      />
      <TextField
        label="Until"
        required
        placeholder="17:00"
        value={hours.to}
        onChange={({ target }) => onChange({ ...hours, to: target.value })}
      />
      <TimeZoneField value={hours.timeZone} onChange={(timeZone) => onChange({ ...hours, timeZone })} />
    </div>
  );
}

export function WhenForm({
  when,
  onChange,
  depth = 0,
}: {
  when: When;
  onChange(when: When): void;
  depth?: number;
}): ReactNode {
  const form = Object.keys(FORMS).find((field) => field in when);
  const parts = "all" in when ? when.all : "any" in when ? when.any : undefined;
  const setParts = (next: When[]): void => onChange(form === "all" ? { all: next } : { any: next });
  const reshaped: Record<string, When> = {
    attr: COMPARISON,
    hours: PRESET_CONDITIONS["business-hours"].when,
    all: { all: parts ?? [when] },
    any: { any: parts ?? [when] },
  };
  return (
    <div className="flex min-w-0 flex-1 flex-col gap-2 rounded-lg border p-3">
      <SelectField
        label="Form"
        className="w-48"
        value={form}
        onChange={({ target }) => onChange(reshaped[target.value] ?? when)}
      >
        {Object.entries(FORMS)
          .slice(0, depth < LIMITS.conditionDepth ? 4 : 2)
          .map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
      </SelectField>
      {"attr" in when && <ComparisonForm test={when} onChange={onChange} />}
      {"hours" in when && <HoursForm hours={when.hours} onChange={(hours) => onChange({ hours })} />}
      {parts &&
        [...parts.entries()].map(([position, part]) => (
          <div key={position} className="flex gap-1">
            <WhenForm when={part} depth={depth + 1} onChange={(next) => setParts(parts.with(position, next))} />
            <IconButton
              icon={X}
              label="Remove this part"
              disabled={parts.length === 1}
              onClick={() => setParts(parts.toSpliced(position, 1))}
            />
          </div>
        ))}
      {parts && (
        <Button icon={Plus} className="self-start" onClick={() => setParts([...parts, COMPARISON])}>
          Add a part
        </Button>
      )}
    </div>
  );
}
