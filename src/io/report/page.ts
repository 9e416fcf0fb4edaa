import { html, Markup, type Content } from "../markup";
import { formatNumber } from "../plot/numbers";
import { STYLE } from "./style";

export type Cell = string | number | undefined;

export interface Table {
  caption?: string;
  columns: string[];
  rows: Cell[][];
}

export interface Heading {
  title: string;
  about?: string;
  failure?: string;
  warnings?: string[];
}

/** Counts are written in full; other numbers to four digits. */
function cellText(cell: Cell = NaN): string {
  if (typeof cell === "string") return cell;
  return Number.isInteger(cell) && cell >= 0 && cell < 1e9 ? String(cell) : formatNumber(cell);
}

export function table({ caption, columns, rows }: Table): Content {
  if (rows.length === 0) return false;
  const head = columns.map((column) => html`<th scope="col">${column}</th>`);
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cellText(cell)}</td>`)}</tr>`);
  const top = html`${caption && html`<caption>${caption}</caption>`}<thead><tr>${head}</tr></thead>`;
  return html`<div class="table"><table>${top}<tbody>${body}</tbody></table></div>`;
}

/** Tables side by side, as far as they fit, and then any `figures`. */
export function tables(list: Table[], beside?: Content): Content {
  return list.some(({ rows }) => rows.length > 0) && html`<div class="tables">${[list.map(table), beside]}</div>`;
}

/** A row of headline values. */
export function facts(entries: Record<string, Cell>): Markup {
  const known = Object.entries(entries).filter(([, value]) => value !== undefined);
  return html`<dl>${known.map(([name, value]) => html`<div><dt>${name}</dt><dd>${cellText(value)}</dd></div>`)}</dl>`;
}

/** `drawings` are inserted unescaped, so they must come from the plot functions and never from a user. */
export function figures(drawings: string[], size: "small" | "large" = "small"): Content {
  const items = drawings.map((drawing) => html`<figure>${new Markup(drawing)}</figure>`);
  return items.length > 0 && html`<div class="figures ${size}">${items}</div>`;
}

export function paragraph(text?: string | false): Content {
  return text && html`<p>${text}</p>`;
}

export function banner(kind: "failure" | "warning", title: string, messages: string[]): Content {
  const body = html`<strong>${title}</strong>${messages.map(paragraph)}`;
  return messages.length > 0 && html`<div class="banner ${kind}" role="alert">${body}</div>`;
}

/** Nothing, if the content is empty. */
export function section(title: string, ...content: Content[]): Content {
  const body = html`${content}`;
  return body.text !== "" && html`<section><h2>${title}</h2>${body}</section>`;
}

/** A whole page, which runs no script and loads nothing. */
export function page({ title, about, failure, warnings = [] }: Heading, ...content: Content[]): string {
  const banners = [
    banner("failure", "This run failed", failure === undefined ? [] : [failure]),
    banner("warning", warnings.length > 1 ? "Warnings" : "Warning", warnings),
  ];
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title} · Hugoniot</title>
<style>${new Markup(STYLE)}</style>
</head>
<body><main><h1>${title}</h1>${[paragraph(about), banners, content]}</main></body>
</html>
`.text;
}

/** A page with one table, and any figures under it. */
export function tablePage(content: Heading & Table & { figures?: string[] }): string {
  return page(content, table(content), figures(content.figures ?? []));
}

export function figurePage(content: Heading & { figures: string[] }): string {
  return page(content, figures(content.figures, "large"));
}
