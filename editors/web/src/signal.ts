/** Something that happens, for any number of listeners. */
export class Signal<Value> {
  private readonly listeners: ((value: Value) => void)[] = [];

  listen(listener: (value: Value) => void): void {
    this.listeners.push(listener);
  }

  readonly send = (value: Value): void => {
    for (const listener of this.listeners) listener(value);
  };
}

/** Gives a function that has `work` done once it has not been called for the time that it is given. */
export function debounced(work: () => void): (milliseconds: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (milliseconds) => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
}

/** Gives a function that has `work` done within so long, once for all the calls until then. */
export function throttled(work: () => void, milliseconds: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      work();
    }, milliseconds);
  };
}
