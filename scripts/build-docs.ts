import { writeFileSync } from "node:fs";
import { caseReference } from "./case-reference";

writeFileSync("docs/case-reference.md", caseReference());
