import type { Mapping } from "../../case/words";
import { inline } from "../case-text";
import { capitalised, checkbox, type Child, el, labelled, menu, refill } from "../dom";
import { LANE_NAMES } from "../engine/lanes";
import { type Menu, type Menus, rivalScheme, type SchemeMenus, withOption } from "../engine/menus";
import { typedValue } from "../typed-value";

export interface SchemeChanges {
  section(name: "grid" | "scheme", value: Mapping): void;
  second(scheme: Mapping | undefined): void;
}

const FOREMOST = ["method", "flux", "reconstruction"];

function titleOf(key: string): string {
  return key === "cfl" ? "CFL" : capitalised(key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

/** The menus of the grid and of one or two schemes. */
export class SchemePanel {
  readonly element = el("fieldset", "schemes");
  private readonly unfolded = [false, false];

  constructor(private readonly change: SchemeChanges) {}

  show({ grid, schemes }: Menus): void {
    const compare = (on: boolean): void => this.change.second(on ? rivalScheme(schemes[0]) : undefined);
    const lanes = schemes.map((scheme, lane) => this.lane(scheme, lane, schemes.length > 1));
    refill(
      this.element,
      menu("grid", "Grid", grid.choices, grid.selected, (value) => this.change.section("grid", value)),
      lanes[0],
      checkbox("compare", "Compare with a second scheme", schemes.length > 1, compare),
      lanes[1],
    );
  }

  private lane({ scheme, menus }: SchemeMenus, lane: number, named: boolean): Child {
    const choose = (value: Mapping): void =>
      lane === 0 ? this.change.section("scheme", value) : this.change.second(value);
    const control = ({ key, about, present, given, choices, selected }: Menu): HTMLElement => {
      const name = `${LANE_NAMES[lane]}.${key}`;
      let made = menu(name, titleOf(key), choices, selected, choose);
      if (choices.length === 0) {
        const box = el("input", { name, value: given ? inline(present) : "", placeholder: inline(present) });
        box.onchange = () => choose(withOption(scheme, key, typedValue(box.value) ?? null));
        made = labelled(titleOf(key), box);
      }
      made.title = about;
      return made;
    };
    // A method without the usual parts shows its own first options in their place.
    const ordered = menus.toSorted((a, b) => Number(FOREMOST.includes(b.key)) - Number(FOREMOST.includes(a.key)));
    const [foremost, others] = [ordered.slice(0, FOREMOST.length), ordered.slice(FOREMOST.length)];
    const more = el("details", { open: this.unfolded[lane] }, el("summary", {}, "More options"), others.map(control));
    more.ontoggle = () => (this.unfolded[lane] = more.open);
    const ariaLabel = `Scheme ${LANE_NAMES[lane]}`;
    return el(
      "div",
      { className: named ? `lane lane-${lane}` : "", role: "group", ariaLabel },
      named && el("h3", {}, ariaLabel),
      foremost.map(control),
      others.length > 0 && more,
    );
  }
}
