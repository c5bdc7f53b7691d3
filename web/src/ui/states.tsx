import { InputError, type Problem, type Warning } from "@rolegrid/shared/input-error";
import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, Info, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { ShowMore } from "./show-more";

export function Loading({ children = "Loading…" }: { children?: ReactNode }): ReactNode {
  return (
    <div role="status" className="flex flex-1 items-center justify-center gap-2 p-8 text-muted">
      <LoaderCircle size={16} aria-hidden className="animate-spin" />
      {children}
    </div>
  );
}

/** An empty state, with optional actions that offer the next step. */
export function Empty({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="m-auto flex max-w-lg flex-col items-center gap-2 p-8 text-center">
      <h2 className="font-semibold text-lg">{title}</h2>
      {children && <p className="text-muted">{children}</p>}
      {actions && <div className="mt-2 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

export function Notice({ action, children }: { action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-2.5 gap-y-2 rounded-lg bg-accent-soft px-3 py-2">
      <Info size={16} aria-hidden className="shrink-0 text-accent" />
      <div className="min-w-0 flex-1 basis-40">{children}</div>
      {action}
    </div>
  );
}

function PlacedMessage({ place, message }: Warning): ReactNode {
  return (
    <>
      {place && <span className="text-muted">{place}: </span>}
      {message}
    </>
  );
}

/** Shows nothing while there is no error. */
export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?(): void }): ReactNode {
  if (!error) return null;
  const problems: readonly Problem[] =
    error instanceof InputError
      ? error.problems
      : [{ message: error instanceof Error ? error.message : String(error), remedy: "Reload the page and try again." }];
  return (
    <div role="alert" className="flex items-start gap-2.5 rounded-lg border border-edge bg-sunken px-3 py-2.5">
      <CircleAlert size={16} aria-hidden className="mt-0.5 shrink-0" />
      <ul className="flex min-w-0 flex-1 flex-col gap-2">
        {problems.map((problem) => (
          <li key={`${problem.place} ${problem.message}`}>
            <strong className="font-semibold">
              <PlacedMessage {...problem} />
            </strong>{" "}
            {problem.remedy}
          </li>
        ))}
      </ul>
      {onRetry && <Button onClick={onRetry}>Try again</Button>}
    </div>
  );
}

export function WarningList({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  return (
    <ShowMore items={warnings} step={8}>
      {(shown) => (
        <ul aria-label="Warnings" className="card divide-y">
          {shown.map((warning) => (
            <li key={`${warning.place} ${warning.message}`} className="flex gap-2.5 px-3 py-2">
              <CircleAlert size={16} aria-hidden className="mt-0.5 shrink-0 text-muted" />
              <span className="min-w-0">
                <PlacedMessage {...warning} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

/** For a query without data: a spinner, or its error. "Try again" is offered unless the error has `isRetryable: false`. */
export function Pending({ query }: { query: Pick<UseQueryResult, "error"> & { refetch(): unknown } }): ReactNode {
  const { error } = query;
  if (!error) return <Loading />;
  const isFinal = "isRetryable" in error && !error.isRetryable;
  return <ErrorNotice error={error} onRetry={isFinal ? undefined : () => query.refetch()} />;
}
