import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Headers",
  category: "readability",
  description: "Flags a file that does not start with the text of a header file. Only the line ends may differ.",
  reason: "Every file should state its owner and its licence.",
  parameters: { Header: { type: "files", description: "The file with the header." } },
  needsParameters: true,
  example: {
    arguments: "header.txt",
    files: { "header.txt": "--  Part of the pump controller." },
    bad: `
      package Example is  -- flagged
      end Example;`,
    good: `
      --  Part of the pump controller.
      package Example is
      end Example;`,
  },
  visits: ["compilation"],
  check(_, file, { Header }) {
    const plain = (text: string): string => text.replace(/\r\n?/g, "\n");
    const header = plain(Header.at(-1) ?? "");
    if (!plain(file.tree.source.text.slice(0, 2 * header.length)).startsWith(header))
      file.report({ offset: 0 }, "the file does not start with the header");
  },
});
