import type { Mapping } from "@rolegrid/shared/import/mapping";

type ListName = Exclude<keyof Mapping, "encoding">;
type Correction<List extends ListName> = NonNullable<Mapping[List]>[number];

export interface Correcting {
  mapping: Mapping;
  onChange(mapping: Mapping): void;
}

/** The mapping with the correction that has these fields changed, or without it if there is no change. */
export function corrected<List extends ListName>(
  mapping: Mapping,
  list: List,
  identity: Partial<Correction<List>>,
  change?: Partial<Correction<List>>,
): Mapping {
  const all: object[] = mapping[list] ?? [];
  const known = all.find((item) =>
    Object.entries(identity).every(([field, value]) => Reflect.get(item, field) === value),
  );
  const others = all.filter((item) => item !== known);
  return { ...mapping, [list]: change ? [...others, { ...known, ...identity, ...change }] : others };
}
