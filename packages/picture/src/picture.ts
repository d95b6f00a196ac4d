// A box for each library unit, and an arrow to each that it needs.

export interface Box {
  readonly id: string;
  readonly label: string;
  readonly file: string | undefined;
  readonly look: "package" | "subprogram" | "generic" | "outside" | "missing";
}

/** From the strongest tie to the weakest. Of several between two units, the strongest is drawn. */
export const LOOKS = ["parent", "spec", "body", "limited"] as const;

export interface Arrow {
  readonly from: Box;
  readonly to: Box;
  readonly look: (typeof LOOKS)[number];
  readonly label: string | undefined;
}

export interface Picture {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

export const FILLS: Readonly<Record<Box["look"], string>> = {
  package: "#dbe9f9",
  subprogram: "#dcf1d9",
  generic: "#fdf0cf",
  outside: "#f2f2f2",
  missing: "#fbdcdc",
};

/** Without the arrows that others imply. Whatever could be reached before still can. */
export function reduced({ boxes, arrows }: Picture): Picture {
  const leaving = new Map(boxes.map((box) => [box, new Set<Arrow>()]));
  for (const arrow of arrows) if (arrow.look !== "limited") leaving.get(arrow.from)?.add(arrow);
  const isImplied = (arrow: Arrow): boolean => {
    const reached = new Set([arrow.from]);
    for (const box of reached) {
      for (const next of leaving.get(box) ?? []) if (next !== arrow) reached.add(next.to);
      if (reached.has(arrow.to)) return true;
    }
    return false;
  };
  const kept = arrows.filter((arrow) => {
    if (arrow.label !== undefined || !isImplied(arrow)) return true;
    leaving.get(arrow.from)?.delete(arrow);
    return false;
  });
  return { boxes, arrows: kept };
}
