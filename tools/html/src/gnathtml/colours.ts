import { UsageError } from "@adapipe/cli";

/** The style rule for -cc and -sc. The defaults are the site's green and red, which suit both themes. */
export function colourRule(comment: string | undefined, symbol: string | undefined): string {
  const comments = comment === undefined ? "" : `#code i{color:${colourOf("-cc", comment)}}`;
  return `${comments}#code a[id].d{color:${symbol === undefined ? "var(--error)" : colourOf("-sc", symbol)}}\n`;
}

/** HTML, unlike CSS, takes six digits without their `#`. */
function colourOf(spelling: string, text: string): string {
  if (/^[\da-f]{6}$/i.test(text)) return `#${text}`;
  if (/^(?:[a-z]+|#(?:[\da-f]{3}){1,2})$/i.test(text)) return text;
  throw new UsageError(`${spelling} needs a colour such as navy or #000080, not "${text}"`);
}
