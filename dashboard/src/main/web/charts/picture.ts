import { save } from "../shell/save";
import { INK, MUTED } from "./palette";
import { FONT, wrapped } from "./parts";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 24;
const LINE = 18;
const PIXELS_A_POINT = 2;

/** What a picture needs to stand alone on a slide. */
export interface Caption {
  title: string;
  note: string;
  source: string;
}

export async function savePicture(drawing: SVGSVGElement, caption: Caption, format: "svg" | "png"): Promise<void> {
  const markup = new XMLSerializer().serializeToString(captioned(drawing, caption));
  const picture = new Blob([markup], { type: "image/svg+xml" });
  save(format === "svg" ? picture : await rasterised(picture), caption.title, format);
}

function captioned(drawing: SVGSVGElement, { title, note, source }: Caption): Element {
  const { width, height } = drawing.viewBox.baseVal;
  const page = element("svg", { width: width + 2 * MARGIN, "font-family": FONT });
  page.append(element("rect", { width: "100%", height: "100%", fill: "#fff" }));
  let y = MARGIN / 2;
  const write = (text: string, size: number, look: Record<string, string>): void => {
    for (const line of wrapped(text, (width * 12) / size)) {
      y += LINE;
      page.appendChild(element("text", { x: MARGIN, y, "font-size": size, ...look })).textContent = line;
    }
  };
  write(title, 16, { fill: INK, "font-weight": "600" });
  write(note, 12, { fill: MUTED });
  const copy = page.appendChild(element("g", { transform: `translate(${MARGIN} ${y + LINE})` }));
  copy.append(...drawing.cloneNode(true).childNodes);
  y += height + LINE;
  write(source, 10, { fill: MUTED });
  page.setAttribute("height", String(y + MARGIN / 2));
  page.setAttribute("viewBox", `0 0 ${width + 2 * MARGIN} ${y + MARGIN / 2}`);
  return page;
}

function element(name: string, attributes: Record<string, string | number>): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

async function rasterised(picture: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(picture);
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PIXELS_A_POINT, image.height * PIXELS_A_POINT);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob({ type: "image/png" });
}
