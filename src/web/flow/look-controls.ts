import { AXES } from "../../case/types";
import { formatNumber } from "../../io/plot/numbers";
import { checkbox, el, labelled, refill, wordMenu } from "../dom";
import { type Frame, type Look, STYLES } from "../engine/frame";

/** The choice of field, colours and slice. */
export class LookControls {
  readonly element = el("div", "row look");
  look: Look & { apart: boolean } = { style: "colours", axis: 2, depth: 0.5, interfaces: true, apart: false };
  private readonly position = el("output");
  private made = "";

  constructor(private readonly changed: () => void) {}

  restore(link: URLSearchParams): void {
    const depth = Number(link.get("depth") ?? NaN);
    const axis = AXES.findIndex((name) => name === link.get("slice"));
    this.look = {
      field: link.get("field") ?? undefined,
      style: STYLES.find((style) => style === link.get("style")) ?? "colours",
      axis: axis < 0 ? 2 : axis,
      depth: depth >= 0 && depth <= 1 ? depth : 0.5,
      interfaces: link.get("interfaces") !== "off",
      apart: link.has("apart"),
    };
    this.made = "";
  }

  link(): Record<string, string | undefined> {
    const { field, style, axis, depth, interfaces, apart } = this.look;
    return {
      field,
      style: style === "colours" ? undefined : style,
      slice: axis === 2 ? undefined : AXES[axis],
      depth: depth === 0.5 ? undefined : String(depth),
      interfaces: interfaces ? undefined : "off",
      apart: apart ? "" : undefined,
    };
  }

  show({ fieldNames, field, colours, cut, lanes, hasMaterials }: Frame): void {
    const { style, axis, depth, interfaces, apart } = this.look;
    if (cut) this.position.value = `${AXES[axis]} = ${formatNumber(cut.position, 3)}`;
    const made = JSON.stringify([fieldNames, field, !colours, cut?.layers, lanes.length, hasMaterials]);
    if (made === this.made) return;
    this.made = made;
    const set = (change: Partial<typeof this.look>): void => {
      Object.assign(this.look, change);
      this.changed();
    };
    const slider = (layers: number): HTMLElement => {
      const range = el("input", { type: "range", name: "layer", min: "0", max: `${layers - 1}` });
      range.value = `${Math.floor(depth * layers)}`;
      range.oninput = () => set({ depth: Number(((range.valueAsNumber + 0.5) / layers).toPrecision(4)) });
      return labelled("Layer", range, this.position);
    };
    refill(
      this.element,
      wordMenu("field", colours ? "Field" : "Errors of", fieldNames, field, (field) => set({ field })),
      colours && wordMenu("style", "Show", STYLES, style, (style) => set({ style })),
      cut && wordMenu("slice", "Slice across", AXES, AXES[axis], (name) => set({ axis: AXES.indexOf(name) })),
      cut && slider(cut.layers),
      hasMaterials && checkbox("interfaces", "Interfaces", interfaces, (interfaces) => set({ interfaces })),
      !colours && lanes.length > 1 && checkbox("apart", "Separate plots", apart, (apart) => set({ apart })),
    );
  }
}
