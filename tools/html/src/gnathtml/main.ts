import { listedFiles, projectOrFolders, runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";

runOlderTool({
  command,
  projectPackage: "gnathtml",
  switches: [
    { spellings: "-83", means: "--ada83", describe: "Highlight only the reserved words of Ada 83" },
    { spellings: "-cc", value: "COLOR", means: "--comment-color", describe: "The colour of comments; green" },
    { spellings: "-sc", value: "COLOR", means: "--symbol-color", describe: "The colour of declared names; red" },
    { spellings: "-d", means: "--needed", describe: "Also convert the files that these depend on" },
    { spellings: "-D", means: "--needed --predefined", describe: "Like -d, with those of the run-time library" },
    { spellings: "-ext", value: "EXTENSION", means: "--extension", describe: "The extension of the pages; htm" },
    { spellings: "-f", means: "--locals", describe: "Link local entities too" },
    { spellings: "-l", value: "N", means: "--number-every", describe: "Number every Nth line" },
    { spellings: "-o", value: "DIR", means: "--output-dir", describe: "Write the pages here; html" },
    {
      spellings: "-p",
      value: "FILE",
      means: projectOrFolders,
      describe: "Look for sources where this project file says",
    },
    { spellings: "-t", value: "FILE", means: listedFiles, describe: "Convert the sources that this file names" },
  ],
});
