import { el } from "./dom";

const MARGIN = 12;

export function download(name: string, extension: string, parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts));
  el("a", { href, download: `${name.replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 80)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

async function imageOf(figure: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  Object.assign(copy.style, { color: getComputedStyle(figure).color, background: "none", colorScheme: "normal" });
  const image = el("img", {
    src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`,
  });
  await image.decode();
  return image;
}

/** A PNG of the canvases, SVG figures and `.printed` words within `area`, laid out as they are on the page. */
export async function downloadPicture(name: string, area: HTMLElement): Promise<void> {
  const figures = [...area.querySelectorAll<SVGSVGElement>("svg.plot")];
  const images = await Promise.all(figures.map(imageOf));
  // Canvases have only the pixels of the screen.
  const scale = figures.length > 0 ? 2 : devicePixelRatio;
  const bounds = area.getBoundingClientRect();
  const [width, height] = [bounds.width, bounds.height].map((length) => Math.ceil(scale * (length + 2 * MARGIN)));
  const canvas = el("canvas", { width, height });
  const pen = canvas.getContext("2d")!;
  pen.fillStyle = getComputedStyle(document.body).backgroundColor;
  pen.fillRect(0, 0, width, height);
  pen.scale(scale, scale);
  pen.translate(MARGIN - bounds.left, MARGIN - bounds.top);

  const place = (source: CanvasImageSource, original: Element): void => {
    const box = original.getBoundingClientRect();
    if (box.width > 0) pen.drawImage(source, box.left, box.top, box.width, box.height);
  };
  figures.forEach((figure, k) => place(images[k], figure));
  for (const chart of area.querySelectorAll("canvas")) place(chart, chart);
  for (const words of area.querySelectorAll(".printed")) {
    const box = words.getBoundingClientRect();
    const { color, fontWeight, fontSize, fontFamily } = getComputedStyle(words);
    Object.assign(pen, { fillStyle: color, font: `${fontWeight} ${fontSize} ${fontFamily}`, textBaseline: "middle" });
    pen.fillText(words.textContent ?? "", box.left, box.top + box.height / 2, box.width + 1);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (blob) download(name, "png", [blob]);
}
