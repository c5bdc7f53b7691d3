import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId, useState } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
}

type ControlProps = { id: string; "aria-describedby": string | undefined };

function Field({
  label,
  hint,
  className,
  control,
}: Labelled & { className?: string; control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className="font-semibold text-muted text-sm">
        {label}
      </label>
      {control({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, className, ...props }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Field
      {...{ label, hint, className }}
      control={(ids) => <input className="control w-full" {...ids} {...props} />}
    />
  );
}

export function CurrentPasswordField({ label = "Current password" }: { label?: string }): ReactNode {
  return <TextField label={label} name="password" type="password" autoComplete="current-password" required />;
}

export function NewPasswordField(props: { label: string; name: string }): ReactNode {
  return (
    <TextField
      {...props}
      type="password"
      autoComplete="new-password"
      minLength={8}
      required
      hint="At least 8 characters."
    />
  );
}

export function TextAreaField({ label, hint, className, ...props }: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      {...{ label, hint, className }}
      control={(ids) => <textarea rows={3} className="control w-full" {...ids} {...props} />}
    />
  );
}

export function SelectField({ label, hint, className, ...props }: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Field
      {...{ label, hint, className }}
      control={(ids) => <select className="control h-8 w-full" {...ids} {...props} />}
    />
  );
}

export function Fieldset({ legend, children }: { legend: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col">
      <legend className="mb-1 font-semibold text-muted text-sm">{legend}</legend>
      {children}
    </fieldset>
  );
}

export function TimeZoneField({ value, onChange }: { value: string; onChange(zone: string): void }): ReactNode {
  return (
    <SelectField label="Time zone" name="timeZone" value={value} onChange={({ target }) => onChange(target.value)}>
      {[...new Set(["UTC", ...Intl.supportedValuesOf("timeZone"), value])].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </SelectField>
  );
}

export function Checkbox({ children, className, ...props }: ComponentProps<"input">): ReactNode {
  return (
    <label className={clsx("flex min-h-6 min-w-0 items-start gap-2 py-0.5", className)}>
      <input type="checkbox" className="mt-0.5 size-4 shrink-0" {...props} />
      <span className="min-w-0 flex-1">{children}</span>
    </label>
  );
}

interface SavingProps extends Labelled {
  value: string | undefined;
  /** Called on Enter or on leaving the field, with the trimmed text, if it changed. */
  onSave(text: string): void;
  multiline?: boolean;
  disabled?: boolean;
  placeholder?: string;
  list?: string;
  className?: string;
}

/** A text field that saves on Enter or blur. Escape discards what was typed. */
export function SavingField({ value = "", onSave, multiline, ...props }: SavingProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const save = (): void => {
    if (typed !== undefined && typed.trim() !== value) onSave(typed.trim());
    setTyped(undefined);
  };
  const Control = multiline ? TextAreaField : TextField;
  return (
    <Control
      {...props}
      value={typed ?? value}
      onChange={({ target }: { target: { value: string } }) => setTyped(target.value)}
      onBlur={save}
      onKeyDown={({ key }: { key: string }) => {
        if (key === "Enter" && !multiline) save();
        if (key === "Escape") setTyped(undefined);
      }}
    />
  );
}
