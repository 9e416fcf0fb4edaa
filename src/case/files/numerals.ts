// Numbers as spreadsheets and programs of any country write them.
export type DecimalMark = "point" | "comma";

/** What nearly every cell is, and `Number` reads as it stands. */
const PLAIN = /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i;
const NUMERAL = /^[+-]?(?=[.,]?\d)[\d.,]+([ed][+-]?\d+|[+-]\d{3})?$/i;
const SPACED_GROUPS = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;
/** Thousands, or a fraction of three digits. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS = {
  point: /^[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?([ed][+-]?\d+|[+-]\d{3})?$/i,
  comma: /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?([ed][+-]?\d+|[+-]\d{3})?$/i,
};

/** The cell in plain characters if it is a number with either decimal mark. */
export function numeralIn(cell: string): string | undefined {
  if (PLAIN.test(cell)) return cell;
  const signed = cell.replace(/^'|[\u200b-\u200f\ufeff]/g, "").replace(/[\u2212\u2013]/g, "-");
  const plain = SPACED_GROUPS.test(signed) ? signed.replace(/[\s'’]/g, "") : signed;
  return NUMERAL.test(plain) && (FORMS.point.test(plain) || FORMS.comma.test(plain)) ? plain : undefined;
}

/** The decimal mark that a numeral shows; "either" for the likes of 1,234, and nothing for a whole number. */
export function markOf(numeral: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(numeral)) return undefined;
  return EITHER.test(numeral) ? "either" : FORMS.point.test(numeral) ? "point" : "comma";
}

/** NaN if the numeral does not suit the mark. Fortran writes D for E, and drops it before three digits. */
export function valueOf(numeral: string, mark: DecimalMark): number {
  if (mark === "point" && PLAIN.test(numeral)) return Number(numeral);
  if (!FORMS[mark].test(numeral)) return NaN;
  const pointed = mark === "point" ? numeral.replaceAll(",", "") : numeral.replaceAll(".", "").replace(",", ".");
  const value = Number(pointed);
  return Number.isNaN(value) ? Number(pointed.replace(/d/i, "e").replace(/(\.\d*)([+-])/, "$1e$2")) : value;
}
