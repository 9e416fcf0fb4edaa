import { distance } from "fastest-levenshtein";

/** Longer words are cut short in messages, and match nothing. */
const LONGEST_WORD = 60;
const MOST_OFFERED = 3;

/** The candidates that `word` is most likely a slip for: several on a tie, none if none is close. Capitals do not count. */
function nearestWords(word: string, candidates: Iterable<string>): string[] {
  if (word.length === 0 || word.length > LONGEST_WORD) return [];
  const typed = word.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  let nearest: string[] = [];
  let least = Infinity;
  for (const candidate of candidates) {
    const valid = candidate.toLowerCase();
    const edits = distance(typed, valid);
    // Swapped letters are one slip but two edits.
    const slips = edits === 2 && letters(typed) === letters(valid) ? 0.9 : edits;
    const extended = valid.startsWith(typed) || typed.startsWith(valid);
    const close =
      slips <= 0.45 * Math.max(typed.length, valid.length) ||
      (extended && (edits === 1 || Math.min(typed.length, valid.length) >= 3));
    // Among equals, a word left unfinished is the likelier slip.
    const score = slips - (extended ? 0.05 : 0);
    if (!close || score > least) continue;
    nearest = score === least ? [...nearest, candidate] : [candidate];
    least = score;
  }
  return nearest;
}

export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  return nearestWords(word, candidates)[0];
}

/** A message such as: unknown flux "hlc"; did you mean "hll" or "hllc"? Valid: hll, hllc, roe */
export function unknownWord(kind: string, word: string, candidates: Iterable<string>): string {
  const valid = [...candidates];
  const nearest = nearestWords(word, valid).slice(0, MOST_OFFERED);
  const shown = JSON.stringify(word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}...` : word);
  const hint = nearest.length === 0 ? "." : `; did you mean "${nearest.join('" or "')}"?`;
  return `unknown ${kind} ${shown}${hint} ${valid.length > 0 ? `Valid: ${valid.join(", ")}` : "None is defined"}`;
}
