import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { type FormFields, fieldsOf } from "~/lib/form";
import { Button, IconButton } from "./button";
import { ErrorNotice } from "./states";

interface Props {
  title: string;
  /** Without it, the dialog cannot be closed. */
  onClose?(): void;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. Focus returns to where it was. */
export function Dialog({ title, onClose, wide, children }: Props): ReactNode {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-50 bg-shade" />
        <Radix.Content
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
          }}
          className={clsx(
            "floating fixed inset-x-3 top-[8vh] mx-auto flex max-h-[84vh] flex-col gap-4 scroll-pb-20 overflow-y-auto p-5",
            wide ? "max-w-3xl" : "max-w-md",
          )}
        >
          <Radix.Title className="pr-8 font-semibold text-lg leading-snug">{title}</Radix.Title>
          {children}
          {onClose && <IconButton label="Close" icon={X} onClick={onClose} className="absolute top-4 right-4" />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface FormProps extends Props {
  onClose(): void;
  submitLabel: string;
  /** The dialog closes when this resolves. If it throws, the dialog stays open and shows the error. */
  onSubmit(fields: FormFields): unknown;
  canSubmit?: boolean;
}

export function FormDialog({ submitLabel, onSubmit, canSubmit = true, children, ...dialog }: FormProps): ReactNode {
  const [error, setError] = useState<unknown>();
  const [isBusy, setBusy] = useState(false);
  async function submit(fields: FormFields): Promise<void> {
    setBusy(true);
    try {
      await onSubmit(fields);
      dialog.onClose();
    } catch (thrown) {
      setError(thrown);
    } finally {
      setBusy(false);
    }
  }
  return (
    <Dialog {...dialog}>
      <form
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy) void submit(fieldsOf(event.currentTarget));
        }}
      >
        {children}
        <div className="-m-5 sticky -bottom-5 -mt-3 flex flex-col gap-4 bg-surface p-5 pt-3">
          <ErrorNotice error={error} />
          <div className="flex justify-end gap-2">
            <Button onClick={dialog.onClose}>Cancel</Button>
            <Button type="submit" tone="primary" disabled={!canSubmit}>
              {submitLabel}
            </Button>
          </div>
        </div>
      </form>
    </Dialog>
  );
}
