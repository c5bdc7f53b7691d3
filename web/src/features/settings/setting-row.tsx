import type { ReactNode } from "react";

/** One item of a `card divide-y` list: a setting's name, its current value, and its buttons as `children`. */
export function SettingRow({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-60">
        <p className="font-semibold">{title}</p>
        <p className="text-muted text-sm">{detail}</p>
      </div>
      {children}
    </li>
  );
}
