import { Document, isScalar, visit } from "yaml";
import { withoutFileContents } from "../../case/files/references";
import type { Case } from "../../case/types";
import { html, type Content } from "../markup";
import { section } from "./page";

export function gridText(cells: number[]): string {
  return cells.join(" × ");
}

/** The main choices of a scheme, such as "finite-volume, hllc, mc, muscl-hancock". */
export function schemeText({ scheme: { method, flux, reconstruction, integrator } }: Case): string {
  return [method, flux, reconstruction, integrator].filter((choice) => typeof choice === "string").join(", ");
}

export function caseSection(flow: Case): Content {
  const document = new Document(flow, withoutFileContents, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return section(
    "The case, with every default filled in",
    html`<pre>${document.toString({ flowCollectionPadding: false })}</pre>`,
  );
}
