import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "./field";

const MAX_OPTIONS = 200;

interface Props {
  label: string;
  none: string;
  items: readonly { key: string; name?: string }[];
  value: string;
  onChange(key: string): void;
}

/** Picks one role or resource. A long list gets a search box. */
export function ItemSelect({ label, none, items, value, onChange }: Props): ReactNode {
  const [text, setText] = useState("");
  const matching = items
    .filter((item) => `${item.key}\n${nameOf(item)}`.toLowerCase().includes(text.toLowerCase()))
    .slice(0, MAX_OPTIONS);
  const options = new Set([...matching, ...items.filter(({ key }) => key === value)]);
  return (
    <div className="flex min-w-0 max-w-md flex-1 basis-56 flex-col gap-2">
      {items.length > MAX_OPTIONS && (
        <TextField
          label={`${label}: narrow the list`}
          type="search"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      <SelectField label={label} value={value} onChange={({ target }) => onChange(target.value)}>
        <option value="">{none}</option>
        {[...options].map((item) => (
          <option key={item.key} value={item.key}>
            {nameOf(item)}
          </option>
        ))}
      </SelectField>
    </div>
  );
}
