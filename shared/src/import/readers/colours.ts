const NAMED = new Map(
  Object.entries({
    red: "f00",
    green: "080",
    lime: "0f0",
    lightgreen: "9e9",
    orange: "fa0",
    yellow: "ff0",
    pink: "fbc",
  }),
);

function channelsOf(colour: string): number[] | undefined {
  const decimal = /^rgba?\((\d+)\D+(\d+)\D+(\d+)/.exec(colour)?.slice(1).map(Number);
  const hex = /^#?(?:[\da-f]{2})?([\da-f]{6})$|^#?([\da-f]{3})$/.exec(NAMED.get(colour) ?? colour);
  const digits = hex?.[1] ?? hex?.[2]?.replace(/./g, "$&$&");
  return decimal ?? digits?.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
}

/** Classifies a colour as "red", "amber" or "green". Returns undefined for white, and any other colour unchanged. */
export function hueOf(written: string): string | undefined {
  const colour = written.trim().toLowerCase();
  const [red = 0, green = 0, blue = 0] = channelsOf(colour) ?? [];
  if (/^(|white|transparent|none|inherit)$/.test(colour) || Math.min(red, green, blue) > 250) return undefined;
  const spread = Math.max(red, green, blue) - Math.min(red, green, blue);
  if (spread < 12 || (blue > red && blue >= green)) return colour;
  if (green > red) return "green";
  return (green - blue) / spread > 0.45 ? "amber" : "red";
}
