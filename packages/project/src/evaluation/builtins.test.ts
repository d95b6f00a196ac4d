import { expect, test } from "vitest";
import { load } from "../../test/scratch.ts";

function valueOf(expression, externals = {}) {
  const { tree } = load(
    { "p.gpr": `abstract project P is L := ("libA", "b.so", "Cc"); V := ${expression}; end P;` },
    { externals },
  );
  return tree.diagnostics[0]?.text ?? tree.root.variables("").get("V");
}

test.for([
  ['Split ("a  b", " ")', ["a", "b"]],
  ['Split ("", " ")', []],
  ["Lower (L)", ["liba", "b.so", "cc"]],
  ['Upper ("aB")', "AB"],
  ['Default ("", "d") & Default ("v", "d")', "dv"],
  ['Alternative ("", "x") & Alternative ("v", "y")', "y"],
  ['Remove_Prefix (L, "lib")', ["A", "b.so", "Cc"]],
  ['Remove_Suffix ("b.so", ".so") & Remove_Suffix ("c", "")', "bc"],
  ['Item_At (L, "1") & Item_At (L, "-1")', "libACc"],
  ['Item_At (L, "4")', 'Item_At: the list has no item "4"'],
  ['Filter_Out (L, ".*b.*")', ["Cc"]],
  ['Match ("x86_64-linux-gnu", "lin[a-z]+") & Match ("a", "b")', "linux"],
  ['Match (L, "(.*)\\.so", "-l\\1")', ["-lb"]],
  ['Split (L, ",")', "Split takes a string and a string"],
  ['Match ("a", "(")', expect.stringMatching(/^Match: Invalid regular expression/)],
])("%s", ([expression, value]) => {
  expect(valueOf(expression)).toEqual(value);
});

test.for([
  ["-O2,-g", ["-O2", "-g"]],
  [",-O2,,-g,", ["-O2", "", "-g"]],
  [",,", [""]],
  [",", []],
])("external_as_list of %s", ([given, value]) => {
  expect(valueOf('external_as_list ("X", ",")', { X: given })).toEqual(value);
});

test("an external named like a property of every object is not set", () => {
  expect(valueOf('external ("constructor", "d")')).toBe("d");
});
