// ada-ast stands for every tool in these tests. With UNITS it prints one record for each file that it takes.
export const UNITS = ["--kind", "compilation"];
export const AST = `ada-ast ${UNITS.join(" ")}`;

export const spec = (name) => `package ${name} is\nend ${name};\n`;

export const filesOf = (result) => result.of("node").map(({ file }) => file);

export const messagesOf = (result) =>
  result.of("message").map(({ id, file, line }) => [id, file, line].filter(Boolean).join(" "));

export const ndjson = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

export const UPSTREAM_ERROR = { type: "message", tool: "up", id: "x", severity: "error", text: "it broke" };

/** `app` imports `lib`, and a scenario variable picks one of its source folders and a preprocessor symbol. */
export const PROJECT = {
  "app.gpr": `with "lib";
project App is
   Board := external ("BOARD", "host");
   for Source_Dirs use ("src", Board);
   package Compiler is
      for Default_Switches ("Ada") use ("-gnateDBoard=" & Board);
   end Compiler;
end App;
`,
  "src/main.ads": "package Main is\n   Name : Kind := $Board;\nend Main;\n",
  "host/on_host.ads": spec("On_Host"),
  "arm/on_arm.ads": spec("On_Arm"),
  "deps/lib.gpr": "project Lib is\nend Lib;\n",
  "deps/shared.ads": spec("Shared"),
};
