import { CircleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { dismissToast, useToasts } from "~/lib/toasts";
import { Button, IconButton } from "./button";

export function Toaster(): ReactNode {
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-16 z-60 flex flex-col items-center gap-2"
    >
      {useToasts().map(({ id, text, isProblem, action }) => (
        <div
          key={id}
          role={isProblem ? "alert" : undefined}
          className="floating pointer-events-auto flex max-w-xl items-center gap-2.5 py-1.5 pr-1.5 pl-3.5"
        >
          {isProblem && <CircleAlert size={16} aria-hidden className="shrink-0" />}
          <p className="min-w-0 whitespace-pre-line wrap-anywhere">{text}</p>
          {action && (
            <Button
              onClick={() => {
                dismissToast(id);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={() => dismissToast(id)} />
        </div>
      ))}
    </div>
  );
}
