import { unique } from "@rolegrid/shared/collections";
import { EXPORT_FORMATS, EXPORT_TARGETS, SQL_DIALECTS, type SqlDialect } from "@rolegrid/shared/export/registry";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { Button } from "~/components/button";
import { ChecklistFilter } from "~/components/checklist-filter";
import { SelectField } from "~/components/field";
import { Popover } from "~/components/menu";
import { Page, PanelSection } from "~/components/page";
import { Segmented } from "~/components/segmented";
import { Notice, Pending } from "~/components/states";
import { VersionSelect } from "~/components/version-select";
import { succeeded, versionApi } from "~/lib/api";
import { FIXED } from "~/lib/queries";
import { oneOf, useQueryParams } from "~/lib/use-params";
import { useWorkspace } from "~/lib/workspace";
import { FilePreview } from "./file-preview";

const DIALECT_NAMES: Record<SqlDialect, string> = { postgres: "PostgreSQL", sqlite: "SQLite" };
const FORMAT_OPTIONS = EXPORT_FORMATS.map((value) => ({ value, label: EXPORT_TARGETS[value].title }));

function Subset({
  param,
  noun,
  items,
}: {
  param: string;
  noun: string;
  items: readonly { key: string; name?: string }[];
}): ReactNode {
  const [params, changeParams] = useQueryParams();
  const chosen = params.getAll(param);
  return (
    <Popover label={`Choose ${noun}`} trigger={<Button>{`${chosen.length || "All"} ${noun}`}</Button>}>
      <ChecklistFilter
        noun={noun}
        items={items}
        chosen={chosen}
        onChange={(keys) => changeParams({ [param]: keys }, { replace: true })}
      />
    </Popover>
  );
}

export function ExportScreen(): ReactNode {
  const { slug, base, baseVersion, isDraft, href } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const format = oneOf(EXPORT_FORMATS, params.get("format")) ?? "markdown";
  const dialect = oneOf(SQL_DIALECTS, params.get("dialect")) ?? "postgres";
  const from = Number(params.get("from")) || undefined;
  const target = EXPORT_TARGETS[format];
  const groups = unique(base.resources.flatMap(({ group }) => group || [])).map((key) => ({ key }));

  const request = {
    param: { slug, number: baseVersion },
    query: {
      format,
      ...(format === "sql" && { dialect, from }),
      ...(format === "markdown" && { role: params.getAll("role"), group: params.getAll("group") }),
    },
  };
  const file = useQuery({
    ...FIXED,
    gcTime: 0,
    queryKey: ["export", request],
    async queryFn({ signal }) {
      const response = await succeeded(versionApi.export.$get(request, { init: { signal } }));
      const name = /filename="(.*)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? slug;
      return { name, url: response.url, text: await response.text() };
    },
  });

  const howTo = (
    <>
      <h2 className="font-semibold text-[0.9375rem]">{target.title}</h2>
      <p>{target.purpose}</p>
      <PanelSection title="How to use it">
        <pre className="whitespace-pre-wrap rounded-lg bg-sunken p-2.5 font-mono text-xs leading-relaxed">
          {target.usage}
        </pre>
      </PanelSection>
    </>
  );
  return (
    <Page wide title="Export" lead="The same version always gives the same file." aside={howTo}>
      {isDraft && (
        <Notice>
          This is v{baseVersion}, without your draft. To export the draft,{" "}
          <Link to={href("review")} className="link">
            review and publish it
          </Link>
          .
        </Notice>
      )}
      <div className="flex flex-wrap items-end gap-3">
        <Segmented
          label="Format"
          options={FORMAT_OPTIONS}
          value={format}
          onChange={(value) => changeParams({ format: value })}
        />
        <VersionSelect
          label="Version"
          value={baseVersion}
          onChange={(version) => changeParams({ version, draft: undefined })}
        />
        {format === "sql" && (
          <>
            <SelectField
              label="Database"
              value={dialect}
              onChange={({ target: { value } }) => changeParams({ dialect: value })}
            >
              {SQL_DIALECTS.map((value) => (
                <option key={value} value={value}>
                  {DIALECT_NAMES[value]}
                </option>
              ))}
            </SelectField>
            <VersionSelect
              label="Migrate from"
              none="Nothing: schema and seed"
              value={from}
              onChange={(version) => changeParams({ from: version })}
            />
          </>
        )}
        {format === "markdown" && <Subset param="role" noun="roles" items={base.roles} />}
        {format === "markdown" && groups.length > 0 && <Subset param="group" noun="groups" items={groups} />}
      </div>
      {file.data ? <FilePreview {...file.data} /> : <Pending query={file} />}
    </Page>
  );
}
