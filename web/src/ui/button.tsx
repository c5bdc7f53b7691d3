import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link, type LinkProps } from "react-router";

const TONES = {
  plain:
    "border-edge bg-surface hover:bg-sunken aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent",
  primary: "border-accent bg-accent text-on-accent hover:opacity-90",
  quiet:
    "border-transparent text-muted hover:bg-fill hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent",
};

interface ButtonStyle {
  tone?: keyof typeof TONES;
  icon?: LucideIcon;
}

export function buttonClass(tone: keyof typeof TONES = "plain", className?: string): string {
  return clsx(
    "inline-flex h-8 shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-lg border px-2.5 font-medium",
    "disabled:pointer-events-none disabled:opacity-50",
    TONES[tone],
    className,
  );
}

export function Button({
  tone,
  icon: Icon,
  className,
  children,
  ...props
}: ButtonStyle & ComponentProps<"button">): ReactNode {
  return (
    <button type="button" className={buttonClass(tone, className)} {...props}>
      {Icon && <Icon size={15} aria-hidden className="shrink-0" />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...props }: { label: string } & ButtonStyle & ComponentProps<"button">): ReactNode {
  return (
    <Button tone="quiet" aria-label={label} title={label} {...props} className={clsx("w-8 px-0!", props.className)} />
  );
}

export function ButtonLink({ tone, icon: Icon, className, children, ...props }: ButtonStyle & LinkProps): ReactNode {
  return (
    <Link className={buttonClass(tone, className)} {...props}>
      {Icon && <Icon size={15} aria-hidden className="shrink-0" />}
      {children}
    </Link>
  );
}
