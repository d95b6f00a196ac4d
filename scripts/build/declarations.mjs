import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { ROOT, writeWhole } from "./workspace.mjs";

/** Writes the libraries' type declarations. Checking the types is `npm run typecheck`'s job. */
export function writeDeclarations(folders, outDir) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(
    folders.map((folder) => join(ROOT, folder, "src/index.ts")),
    {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
      ...{ noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true },
      // The workspace's packages are found through node_modules, where the compiler would write nothing for them.
      paths: { "@adapipe/*": [join(ROOT, "packages/*/src/index.ts")] },
      typeRoots: [join(ROOT, "node_modules/@types")],
      rootDir: ROOT,
      outDir,
    },
  );
  const { diagnostics } = program.emit(undefined, (path, text) =>
    writeWhole(path, withRelativeImports(text, path, outDir)),
  );
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** The workspace's packages are not installed with the bundles. */
function withRelativeImports(text, path, outDir) {
  return text
    .replace(/(from |import\()"@adapipe\/([\w-]+)"/g, (_, before, name) => {
      const target = relative(dirname(path), join(outDir, "packages", name, "src/index.ts"));
      return `${before}"${target.replaceAll("\\", "/")}"`;
    })
    .replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"');
}
