import { Graph, layout } from "@dagrejs/dagre";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { type ReactNode, useCallback, useMemo } from "react";

const NODE = { width: 124, height: 34 };
const MAX_ROLES = 250;
const MAX_EDGES = 600;

type Point = { x: number; y: number };

/** All roles or, if there are too many to draw, the chosen role with its parents and children. */
function rolesToDraw(roles: readonly Role[], chosen: Role): Role[] {
  if (roles.length <= MAX_ROLES && roles.flatMap((role) => role.inherits ?? []).length <= MAX_EDGES) return [...roles];
  return [
    chosen,
    ...roles.filter((role) => role.inherits?.includes(chosen.key) || chosen.inherits?.includes(role.key)),
  ].slice(0, MAX_ROLES);
}

function layOut(shape: [key: string, parents: string[]][]): {
  width: number;
  height: number;
  centres: Point[];
  edges: { ends: string[]; points: Point[] }[];
} {
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 10, ranksep: 52, marginx: 12, marginy: 12 });
  const ids = new Map(shape.map(([key], position) => [key, String(position)]));
  for (const id of ids.values()) graph.setNode(id, { ...NODE });
  const links = shape.flatMap(([key, parents]) =>
    parents.filter((parent) => ids.has(parent)).map((parent) => [parent, key]),
  );
  const idsOf = (ends: string[]): [string, string] => [ids.get(ends[0] ?? "") ?? "", ids.get(ends[1] ?? "") ?? ""];
  for (const ends of links) graph.setEdge(...idsOf(ends), {});
  layout(graph);
  // Lines attach to a box's left and right edges, so that they never seem to touch the role above or below.
  const port = (id: string, side: 1 | -1): Point => ({
    x: graph.node(id).x + (side * NODE.width) / 2,
    y: graph.node(id).y,
  });
  const route = ([parent, child]: [string, string]): Point[] => [
    port(parent, 1),
    ...graph.edge(parent, child).points.slice(2, -2),
    port(child, -1),
  ];
  const { width = 0, height = 0 }: { width?: number; height?: number } = graph.graph();
  return {
    width,
    height,
    centres: [...ids.values()].map((id) => graph.node(id)),
    edges: links.map((ends) => ({ ends, points: route(idsOf(ends)) })),
  };
}

export function HierarchyDiagram({
  roles,
  chosen,
  onChoose,
}: {
  roles: readonly Role[];
  chosen: Role;
  onChoose(key: string): void;
}): ReactNode {
  const drawn = rolesToDraw(roles, chosen);
  // The layout is slow, so it is recomputed only when keys or inheritance change.
  const shape = JSON.stringify(drawn.map(({ key, inherits = [] }) => [key, inherits]));
  const { width, height, centres, edges } = useMemo(() => layOut(JSON.parse(shape)), [shape]);
  const reveal = useCallback(
    (node: HTMLElement | null) => void node?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [],
  );
  return (
    <>
      <div className="card max-h-96 shrink-0 overflow-auto bg-sunken!">
        <div className="relative" style={{ width, height }}>
          <svg aria-hidden="true" width={width} height={height} fill="none">
            {edges.map(({ ends, points }) => (
              <polyline
                key={ends.join("\n")}
                points={points.map(({ x, y }) => `${x},${y}`).join(" ")}
                className={ends.includes(chosen.key) ? "stroke-2 stroke-accent" : "stroke-muted/60"}
              />
            ))}
          </svg>
          {drawn.map(({ key }, position) => (
            <button
              key={key}
              type="button"
              ref={key === chosen.key ? reveal : undefined}
              aria-pressed={key === chosen.key}
              onClick={() => onChoose(key)}
              style={{ ...NODE, left: centres[position]?.x, top: centres[position]?.y }}
              className="absolute -translate-1/2 truncate rounded-lg border border-edge bg-surface px-2 font-medium aria-pressed:border-accent aria-pressed:bg-accent-soft"
            >
              {nameOf(findByKey(roles, key) ?? { key })}
            </button>
          ))}
        </div>
      </div>
      <p className="text-muted text-sm">
        A role inherits from those linked to its left.{" "}
        {drawn.length < roles.length && "There are too many to draw, so this shows the chosen role's neighbours."}
      </p>
    </>
  );
}
