import { unique } from "@rolegrid/shared/collections";
import { SQL_DIALECTS, type SqlDialect, USER_ID_TYPES } from "@rolegrid/shared/export/options";
import { EXPORT_FORMATS, EXPORT_TARGETS } from "@rolegrid/shared/export/registry";
import { listOf } from "@rolegrid/shared/text/words";
import type { ReactNode } from "react";
import { VersionSelect } from "~/entities/workspace/version-select";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { ChecklistFilter } from "~/ui/checklist-filter";
import { SavingField, SelectField } from "~/ui/field";
import { Popover } from "~/ui/menu";
import { useExportQuery } from "./use-export-query";

const DIALECT_NAMES: Record<SqlDialect, string> = {
  postgres: "PostgreSQL",
  sqlite: "SQLite",
  mysql: "MySQL or MariaDB",
};

const TABLE_FIELDS = [
  ["prefix", "Table prefix"],
  ["usersTable", "Users table"],
] as const;

interface SubsetProps {
  param: string;
  noun: string;
  items: readonly { key: string; name?: string }[];
  label?(chosen: number): string;
}

function SubsetPicker({
  param,
  noun,
  items,
  label = (chosen) => `${chosen || "All"} ${noun}`,
}: SubsetProps): ReactNode {
  const [params, changeParams] = useQueryParams();
  const chosen = params.getAll(param);
  return (
    <Popover label={`Choose ${noun}`} trigger={<Button>{label(chosen.length)}</Button>}>
      <ChecklistFilter
        noun={noun}
        items={items}
        chosen={chosen}
        onChange={(keys) => changeParams({ [param]: keys }, { replace: true })}
      />
    </Popover>
  );
}

export function ExportOptions(): ReactNode {
  const { base, baseVersion } = useWorkspace();
  const [, changeParams] = useQueryParams();
  const { query, takes } = useExportQuery();
  const groups = unique(base.resources.flatMap(({ group }) => group || [])).map((key) => ({ key }));
  const others = EXPORT_FORMATS.filter((format) => format !== query.format);
  const added = [query.with ?? []].flat().map((format) => EXPORT_TARGETS[format].title);
  return (
    <div className="flex flex-wrap items-end gap-3">
      <VersionSelect
        label="Version"
        value={baseVersion}
        onChange={(version) => changeParams({ version, draft: undefined })}
      />
      {takes("dialect") && (
        <SelectField
          label="Database"
          value={query.dialect ?? "postgres"}
          onChange={({ target }) => changeParams({ dialect: target.value })}
        >
          {SQL_DIALECTS.map((value) => (
            <option key={value} value={value}>
              {DIALECT_NAMES[value]}
            </option>
          ))}
        </SelectField>
      )}
      {takes("from") && (
        <VersionSelect
          label="Migrate from"
          none="Nothing: schema and seed"
          value={Number(query.from) || undefined}
          onChange={(version) => changeParams({ from: version })}
        />
      )}
      {TABLE_FIELDS.filter(([option]) => takes(option)).map(([option, label]) => (
        <SavingField
          key={option}
          label={label}
          placeholder="None"
          className="w-28"
          value={query[option]}
          onSave={(text) => changeParams({ [option]: text })}
        />
      ))}
      {takes("userIdType") && (
        <SelectField
          label="User ids"
          value={query.userIdType ?? ""}
          onChange={({ target }) => changeParams({ userIdType: target.value })}
        >
          <option value="">Default</option>
          {USER_ID_TYPES.map((type) => (
            <option key={type}>{type}</option>
          ))}
        </SelectField>
      )}
      {takes("transaction") && (
        <SelectField
          label="Transaction"
          value={query.transaction ?? ""}
          onChange={({ target }) => changeParams({ transaction: target.value })}
        >
          <option value="">In the file</option>
          <option value="false">Left to a migration tool</option>
        </SelectField>
      )}
      {takes("roles") && <SubsetPicker param="role" noun="roles" items={base.roles} />}
      {takes("groups") && groups.length > 0 && <SubsetPicker param="group" noun="groups" items={groups} />}
      <SubsetPicker
        param="with"
        noun="formats"
        items={others.map((key) => ({ key, name: EXPORT_TARGETS[key].title }))}
        label={() => (added.length > 0 ? `With ${listOf(added, "and", 2)}` : "Add formats")}
      />
    </div>
  );
}
