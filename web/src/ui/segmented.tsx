import clsx from "clsx";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";

const TRACK = "inline-flex max-w-full shrink-0 overflow-x-auto max-sm:flex-wrap rounded-lg bg-fill p-0.5";
const SEGMENT =
  "h-7 flex-auto whitespace-nowrap rounded-md px-2.5 max-xl:px-2 max-sm:px-1.5 max-sm:text-sm text-muted -outline-offset-2! hover:text-ink disabled:opacity-60";
const CHOSEN = "bg-surface font-semibold text-ink! shadow-sm";

interface Props<Value extends string> {
  label: string;
  options: readonly { value: Value; label: ReactNode }[];
  value: Value | undefined;
  onChange(value: NoInfer<Value>): void;
  disabled?: boolean;
  className?: string;
}

/** A few buttons of which one is pressed. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
  disabled,
  className,
}: Props<Value>): ReactNode {
  return (
    <fieldset aria-label={label} disabled={disabled} className={clsx(TRACK, "min-w-0", className)}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
          className={clsx(SEGMENT, option.value === value && CHOSEN)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}

/**
 * Tabs that look like `Segmented`. `children` is the chosen tab's panel, and `aside` is shown to the right of the
 * tabs.
 */
export function TabbedPanel<Value extends string>(
  props: Props<Value> & { aside?: ReactNode; children: ReactNode },
): ReactNode {
  const { label, options, value = "", onChange, aside, className, children } = props;
  return (
    <Tabs.Root
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
      className={clsx("flex flex-col gap-5", className)}
    >
      <div className="flex flex-wrap items-center justify-between gap-2">
        <Tabs.List aria-label={label} className={TRACK}>
          {options.map((option) => (
            <Tabs.Trigger
              key={option.value}
              value={option.value}
              className={clsx(SEGMENT, option.value === value && CHOSEN)}
            >
              {option.label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {aside}
      </div>
      <Tabs.Content value={value} tabIndex={-1} className="flex min-w-0 flex-col gap-6 outline-none">
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}
