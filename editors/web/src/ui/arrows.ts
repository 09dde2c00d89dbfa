// A group of buttons that is one stop for Tab, and is gone through with the arrow keys.

const PAGE = 10;
const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

export class ArrowGroup {
  private place = 0;

  constructor(readonly element: HTMLElement) {
    element.addEventListener("keydown", (event) => {
      const move = MOVES[event.key];
      if (move === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.stopAt(this.place + move)?.focus();
    });
    element.addEventListener("focusin", ({ target }) => {
      this.stopAt(this.buttons().findIndex((own) => own === target));
    });
  }

  /** The focus stays at its place in the group, if it is there. */
  fill(children: Node[], place = this.place): void {
    const hasFocus = this.element.contains(document.activeElement);
    const { scrollTop } = this.element;
    this.element.replaceChildren(...children);
    this.element.scrollTop = scrollTop;
    const stop = this.stopAt(place);
    if (hasFocus) stop?.focus({ preventScroll: true });
  }

  rewind(): void {
    this.stopAt(0);
    this.element.scrollTop = 0;
  }

  focus(): void {
    this.stopAt(this.place)?.focus();
  }

  private buttons(): HTMLButtonElement[] {
    return [...this.element.querySelectorAll("button")];
  }

  private stopAt(place: number): HTMLButtonElement | undefined {
    const buttons = this.buttons();
    this.place = Math.max(0, Math.min(place, buttons.length - 1));
    buttons.forEach((own, at) => (own.tabIndex = at === this.place ? 0 : -1));
    return buttons[this.place];
  }
}
