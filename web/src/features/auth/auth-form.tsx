import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { type FormFields, fieldsOf } from "~/lib/form";
import { Button } from "~/ui/button";
import { Logo } from "~/ui/logo";
import { ErrorNotice } from "~/ui/states";

export function AuthCard({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className="flex min-h-dvh items-center justify-center bg-sunken p-4">
      <title>{`${title} · Rolegrid`}</title>
      <div className="card flex w-full max-w-sm flex-col gap-5 p-7">
        <p className="flex items-center gap-2.5 font-semibold">
          <Logo className="size-5" /> Rolegrid
        </p>
        <div>
          <h1 className="font-bold text-xl">{title}</h1>
          {lead && <p className="mt-1 text-muted">{lead}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}

interface Props {
  submitLabel: string;
  send(fields: FormFields): Promise<unknown>;
  children: ReactNode;
}

/** The form of the sign-in, set-up and join screens. It shows the error if `send` fails. */
export function AuthForm({ submitLabel, send, children }: Props): ReactNode {
  const submit = useMutation({ mutationFn: send });
  return (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        submit.mutate(fieldsOf(event.currentTarget));
      }}
    >
      {children}
      <ErrorNotice error={submit.error} />
      <Button type="submit" tone="primary" disabled={submit.isPending}>
        {submitLabel}
      </Button>
    </form>
  );
}
