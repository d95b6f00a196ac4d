import { standardText } from "@adapipe/semantics";
import { runPrinter } from "../older/predefined.ts";

runPrinter("gnatpsta", "Standard", standardText);
