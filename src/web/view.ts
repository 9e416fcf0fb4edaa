/** One tab of the page. Its set-up is kept in the link, as plain pairs that may hold anything. */
export interface View {
  element: HTMLElement;
  restore(link: URLSearchParams): void;
  link(): Record<string, string | undefined>;
  /** Called when another tab takes its place. */
  leave?(): void;
  /** Called when the colours of the page have changed. */
  repaint?(): void;
}

export interface Page {
  /** The view's set-up has changed. */
  changed(): void;
  /** Shows a case, given as YAML, in the first tab. */
  openCase(text: string): void;
}
