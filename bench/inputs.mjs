// What the jobs run on: real libraries as Debian ships them, and generated sources of any size.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const PACKAGES = [
  ...["libahven11-dev", "libaunit22-dev", "libgnatcoll21-dev", "libgnatprj10-dev", "libgtkada22-dev"],
  ...["libtemplates-parser16-dev", "libxmlada-dom12-dev", "libxmlada-sax12-dev", "libxmlada-schema12-dev"],
];

let folder;

/** A folder that is removed when the run ends. */
export function scratch() {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), "adapipe-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  return folder;
}

/** The Ada sources of nine libraries in Debian 12. */
export function corpus() {
  const { status, stdout } = spawnSync("dpkg-query", ["--listfiles", ...PACKAGES], { encoding: "utf8" });
  if (status !== 0)
    throw new Error(`the corpus is needed: apt-get install --no-install-recommends ${PACKAGES.join(" ")}`);
  return stdout.split("\n").filter((file) => /\.ad[sb]$/.test(file));
}

export function lineCount(files) {
  return files.reduce((sum, file) => sum + readFileSync(file, "latin1").split("\n").length - 1, 0);
}

/** A folder that holds links to the files, so many times over. */
export function copies(files, times) {
  const root = mkdtempSync(join(scratch(), "copies-"));
  for (let copy = 0; copy < times; copy++) {
    mkdirSync(join(root, `${copy}`));
    for (const file of files) symlinkSync(file, join(root, `${copy}`, basename(file)));
  }
  return root;
}

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");
const inProcedure = (declarations, statements) => `procedure P is\n${declarations}begin\n${statements}end P;\n`;

const subprogram = (index) => `
   --  Adds up the readings that lie within the limit.
   function Sum_${index} (Readings : Reading_Array; Limit : Reading) return Reading is
      Total : Reading := 0;
   begin
      for Index in Readings'Range loop
         if Readings (Index) > Limit and then Strict then
            Log.Warn ("reading" & Index'Image & " is too high");
            return Total;
         elsif Readings (Index) > ${index} then
            Total := Total + Scale (Readings (Index), By => 2);
         end if;
      end loop;

      return Total;
   exception
      when Constraint_Error =>
         Log.Warn ("overflow");
         return Reading'Last;
   end Sum_${index};
`;

const SHAPES = {
  lines: (count) => `package body P is\n${repeat(count / 20, subprogram)}end P;\n`,
  operands: (count) => inProcedure(`S : String := ""\n${repeat(count, (i) => `& "${i}"\n`)};\n`, "null;\n"),
  "elsif arms": (count) =>
    inProcedure("", `if A then null;\n${repeat(count, (i) => `elsif X = ${i} then Q;\n`)}end if;\n`),
  components: (count) => inProcedure(`A : T := (0\n${repeat(count, (i) => `, ${i}\n`)});\n`, "null;\n"),
};

export const SHAPE_NAMES = Object.keys(SHAPES);

/** A source with so many lines, operands, elsif arms or aggregate components. */
export function generated(shape, count) {
  // Alone in its folder, since a tool that misses a unit reads the files beside its input.
  const file = join(mkdtempSync(join(scratch(), "generated-")), `${shape}-${count}.adb`);
  writeFileSync(file, SHAPES[shape](count));
  return file;
}
