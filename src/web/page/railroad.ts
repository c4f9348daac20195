// Draws a rule as a railroad diagram. A piece is entered at its left and left at its right, both on its track.

import type { RuleTree } from "../../spec.js";

interface Piece {
  width: number;
  /** Its room above and below its track. */
  up: number;
  down: number;
  draw(x: number, y: number): SVGElement[];
}

type Follow = (rule: string) => void;

const CHARACTER_WIDTH = 7.9;
const HALF_BOX = 11;
const GAP = 8;
const RADIUS = 8;
const SIDE = 2 * RADIUS;

function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (SVGElement | string)[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

const track = (...steps: (string | number)[]) => svg("path", { d: steps.join(" ") });

/** `follow` is called with the name of a rule that the user has chosen in it. */
export function drawRailroad(tree: RuleTree, label: string, follow: Follow): SVGElement {
  const piece = pieceOf(tree, follow);
  const [width, height, y] = [piece.width + 2 * SIDE, piece.up + piece.down + 2 * GAP, piece.up + GAP];
  const ends = track("M", 1, y - 6, "v 12 m 0 -6 H", SIDE, "M", width - SIDE, y, "H", width - 1, "m 0 -6 v 12");
  return svg(
    "svg",
    { class: "railroad", width, height, role: "group", "aria-label": label },
    ends,
    ...piece.draw(SIDE, y),
  );
}

function pieceOf(tree: RuleTree, follow: Follow): Piece {
  switch (tree.kind) {
    case "string":
      return tree.text === "" ? EMPTY : box(tree.text, "terminal");
    case "range":
      return box([...new Set([tree.low, tree.high])].map(characterOf).join("–"), "terminal");
    case "prose":
      return box(tree.text, "prose");
    case "reference":
      return box(tree.name, "reference", follow);
    case "sequence":
      return sequence(tree.items.map((item) => pieceOf(item, follow)));
    case "choice":
      return choice(tree.items.map((item) => pieceOf(item, follow)));
    case "repeat": {
      const { min, max } = tree;
      const item = pieceOf(tree.item, follow);
      const times =
        min === max ? `${min} times` : max < Infinity ? `${min} to ${max}` : min > 1 ? `${min} or more` : "";
      const repeated = max > 1 ? loop(item, times) : item;
      return min === 0 ? choice([EMPTY, repeated]) : repeated;
    }
  }
}

function characterOf(code: number): string {
  return code > 0x20 && code < 0x7f
    ? String.fromCharCode(code)
    : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

const EMPTY: Piece = { width: 0, up: 0, down: 0, draw: () => [] };

function box(text: string, kind: string, follow?: Follow): Piece {
  const width = Math.ceil(text.length * CHARACTER_WIDTH) + 2 * GAP;
  return {
    width,
    up: HALF_BOX,
    down: HALF_BOX,
    draw(x, y) {
      const group = svg(
        "g",
        { class: kind, ...(follow && { role: "button", tabindex: 0 }) },
        svg("rect", { x, y: y - HALF_BOX, width, height: 2 * HALF_BOX, rx: kind === "terminal" ? HALF_BOX : 2 }),
        svg("text", { x: x + width / 2, y }, text),
      );
      group.onclick = () => follow?.(text);
      group.onkeydown = (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        follow?.(text);
      };
      return [group];
    },
  };
}

function sequence(pieces: Piece[]): Piece {
  return {
    width: pieces.reduce((sum, { width }) => sum + width + GAP, -GAP),
    up: Math.max(...pieces.map(({ up }) => up)),
    down: Math.max(...pieces.map(({ down }) => down)),
    draw(x, y) {
      let next = x;
      return pieces.flatMap((piece, index) => {
        const start = next;
        next += piece.width + GAP;
        return [...(index > 0 ? [track("M", start - GAP, y, "H", start)] : []), ...piece.draw(start, y)];
      });
    },
  };
}

/** The first piece is on the track, and the others below it. */
function choice(pieces: Piece[]): Piece {
  const width = Math.max(...pieces.map((piece) => piece.width)) + 2 * SIDE;
  let bottom = 0;
  const rows = pieces.map((piece, index) => {
    const drop = index === 0 ? 0 : Math.max(bottom + GAP + piece.up, SIDE);
    bottom = drop + piece.down;
    return { piece, drop };
  });
  return {
    width,
    up: pieces[0]?.up ?? 0,
    down: bottom,
    draw: (x, y) =>
      rows.flatMap(({ piece, drop }) => {
        const end = x + SIDE + piece.width;
        const [down, up] = [drop - SIDE, SIDE - drop];
        const tracks =
          drop === 0
            ? track("M", x, y, "h", SIDE, "M", end, y, "H", x + width)
            : track(
                "M",
                x,
                y,
                turn(1, 1, true),
                "v",
                down,
                turn(1, 1, false),
                "M",
                end,
                y + drop,
                "H",
                x + width - SIDE,
                turn(1, -1, true),
                "v",
                up,
                turn(1, -1, false),
              );
        return [tracks, ...piece.draw(x + SIDE, y + drop)];
      }),
  };
}

/** The way back runs below the piece. */
function loop(piece: Piece, times: string): Piece {
  const inner = Math.max(piece.width, times.length * CHARACTER_WIDTH);
  const drop = Math.max(piece.down + GAP, SIDE);
  return {
    width: inner + SIDE,
    up: piece.up,
    down: drop + (times ? SIDE : 0),
    draw: (x, y) => [
      track("M", x, y, "h", RADIUS, "m", piece.width, 0, "H", x + inner + SIDE),
      track(
        "M",
        x + RADIUS + inner,
        y,
        turn(1, 1, true),
        "v",
        drop - SIDE,
        turn(-1, 1, false),
        "h",
        -inner,
        turn(-1, -1, true),
        "v",
        SIDE - drop,
        turn(1, -1, false),
      ),
      ...piece.draw(x + RADIUS, y),
      svg("text", { class: "times", x: x + RADIUS + inner / 2, y: y + drop + RADIUS + 1 }, times),
    ],
  };
}

/** A quarter turn to the right or left and down or up, from a level track or into one. */
function turn(right: number, down: number, isFromLevel: boolean): string {
  const [x, y] = [right * RADIUS, down * RADIUS];
  return isFromLevel ? `q ${x} 0 ${x} ${y}` : `q 0 ${y} ${x} ${y}`;
}
