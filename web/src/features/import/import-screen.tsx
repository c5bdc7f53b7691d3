import type { Warning } from "@rolegrid/shared/input-error";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { api, call, matrixApi } from "~/entities/api/client";
import { useMay } from "~/entities/api/live";
import { FIXED, refreshOverviews, versionQuery } from "~/entities/api/queries";
import { matrixHref, useWorkspace } from "~/entities/workspace/workspace";
import { ButtonLink } from "~/ui/button";
import { Page } from "~/ui/page";
import { Empty, Notice, Pending, WarningList } from "~/ui/states";
import { ImportForm, type Submission } from "./import-form";

export function ImportNewScreen(): ReactNode {
  const navigate = useNavigate();
  const mayCreate = useMay("matrix:create");
  async function store({ fileName, name, options }: Submission): Promise<void> {
    const { slug } = await call(api.import.$post({ query: { fileName, name } }, options));
    await navigate(matrixHref(slug));
  }
  return (
    <Page wide title="Import a matrix" lead="You see and correct what was understood before anything is stored.">
      {mayCreate ? (
        <ImportForm store={store} />
      ) : (
        <Empty title="You may not create a matrix" actions={<ButtonLink to="/">All matrices</ButtonLink>}>
          It takes the editor role in every matrix. An admin can give it to you.
        </Empty>
      )}
    </Page>
  );
}

export function ImportIntoScreen(): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const [result, setResult] = useState<{ draftId: string | null; warnings: Warning[] }>();
  const newest = useQuery(versionQuery(slug, overview.newest.number));
  const corrections = useQuery({
    queryKey: ["import-mapping", slug],
    queryFn: () => call(matrixApi.import.$get({ param: { slug } })),
    ...FIXED,
    gcTime: 0,
  });
  async function store({ fileName, options }: Submission): Promise<void> {
    setResult(await call(matrixApi.import.$post({ param: { slug }, query: { fileName } }, options)));
    await refreshOverviews();
  }
  const lead = (
    <>
      What the file changes in {overview.name} becomes a draft, for you to review. Or{" "}
      <Link to="/import" className="link">
        import it as a new matrix
      </Link>
      .
    </>
  );
  const next = result?.draftId ? (
    <ButtonLink tone="primary" to={href("review", { draft: result.draftId })}>
      Review changes
    </ButtonLink>
  ) : (
    <ButtonLink to={href("")}>Back to the matrix</ButtonLink>
  );
  return (
    <Page wide title="Import" lead={lead}>
      {result ? (
        <>
          <Notice action={next}>
            {result.draftId
              ? "A draft holds what the file changes."
              : "The file changes nothing, so no draft was opened."}
          </Notice>
          <WarningList warnings={result.warnings} />
        </>
      ) : newest.data && corrections.data ? (
        <ImportForm current={newest.data.matrix} remembered={corrections.data.mapping} store={store} />
      ) : (
        <Pending query={newest.data ? corrections : newest} />
      )}
    </Page>
  );
}
