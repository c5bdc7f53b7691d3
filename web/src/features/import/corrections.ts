import type { Mapping } from "@rolegrid/shared/import/mapping";

type ListName = Exclude<keyof Mapping, "encoding">;
type Correction<List extends ListName> = NonNullable<Mapping[List]>[number];

export interface MappingProps {
  mapping: Mapping;
  onChange(mapping: Mapping): void;
}

/** Adds or updates the correction whose fields match `identity`. Without `change`, it removes that correction. */
export function withCorrection<List extends ListName>(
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
