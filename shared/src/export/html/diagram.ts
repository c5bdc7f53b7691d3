import { groupBy } from "../../collections";
import { inheritanceOf } from "../../matrix/inheritance";
import { nameOf } from "../../matrix/lookup";
import type { Role } from "../../matrix/schema";
import { xmlText } from "../xml";

const MAX_ROLES_DRAWN = 60;
const [WIDTH, HEIGHT, STEP_X, STEP_Y] = [140, 30, 156, 64];
const MAX_LABEL_LENGTH = 20;

/** The hierarchy as SVG, with each role below its parents and no script. */
export function diagram(roles: readonly Role[]): string {
  if (roles.length > MAX_ROLES_DRAWN)
    return "<p>There are too many roles to draw. Each profile names the role's parents.</p>";
  const { parents, order } = inheritanceOf(roles);
  const places = roles.map(() => ({ x: 0, y: 0 }));
  const above = (position: number): typeof places =>
    (parents[position] ?? []).flatMap((parent) => places[parent] ?? []);
  for (const position of order)
    places[position] = { x: 0, y: Math.max(0, ...above(position).map(({ y }) => y + STEP_Y)) };

  // Layer by layer, each role goes under its first parent, or else to the next free place on the right.
  for (const [y, layer] of [...groupBy(order, (position) => places[position]?.y ?? 0)].sort(([a], [b]) => a - b)) {
    const wanted = (position: number): number => above(position)[0]?.x ?? 0;
    let free = 0;
    for (const position of layer.sort((a, b) => wanted(a) - wanted(b))) {
      const x = Math.max(free, wanted(position));
      places[position] = { x, y };
      free = x + STEP_X;
    }
  }

  const arrows = places.flatMap(({ x, y }, position) =>
    above(position).map((to) => {
      // An arrow that passes a layer bends, so as not to hide behind the roles between.
      const bend = y - to.y > STEP_Y ? STEP_X : 0;
      const control = `${(x + to.x + WIDTH) / 2 + bend} ${(y + to.y + HEIGHT) / 2}`;
      return `<path d="M${x + WIDTH / 2} ${y}Q${control} ${to.x + WIDTH / 2} ${to.y + HEIGHT}" marker-end="url(#tip)"/>`;
    }),
  );
  const boxes = roles.map((role, position) => {
    const letters = [...nameOf(role)];
    const label =
      letters.length > MAX_LABEL_LENGTH ? `${letters.slice(0, MAX_LABEL_LENGTH - 1).join("")}…` : letters.join("");
    return `<g transform="translate(${places[position]?.x} ${places[position]?.y})"><title>${xmlText(nameOf(role))}</title><rect width="${WIDTH}" height="${HEIGHT}" rx="6"/><text x="${WIDTH / 2}" y="19">${xmlText(label)}</text></g>`;
  });
  const width = Math.max(...places.map(({ x }) => x)) + STEP_X;
  const height = Math.max(...places.map(({ y }) => y)) + HEIGHT + 2;
  return `<svg role="img" aria-label="Which role inherits from which" width="${width}" viewBox="-1 -1 ${width} ${height}">
<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" orient="auto"><polygon points="0,0 8,4 0,8"/></marker>
${[...arrows, ...boxes].join("\n")}
</svg>`;
}
