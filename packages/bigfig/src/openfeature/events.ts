import type { EventContext, EventHandler, Provider } from '@openfeature/server-sdk';

type Emitter = NonNullable<Provider['events']>;

/**
 * The event emitter that the SDK expects of a provider. The SDK has its own, but it is an optional
 * peer dependency, so this entry point imports only its types.
 */
export class Events implements Emitter {
  readonly #handlers = new Map<string, EventHandler[]>();

  emit(type: string, details?: EventContext): void {
    for (const handler of this.getHandlers(type)) {
      void handler(details as Parameters<EventHandler>[0]);
    }
  }

  addHandler(type: string, handler: EventHandler): void {
    this.#handlers.set(type, [...this.getHandlers(type), handler]);
  }

  removeHandler(type: string, handler: EventHandler): void {
    this.#handlers.set(
      type,
      this.getHandlers(type).filter((each) => each !== handler),
    );
  }

  removeAllHandlers(type?: string): void {
    if (type) this.#handlers.delete(type);
    else this.#handlers.clear();
  }

  getHandlers(type: string): EventHandler[] {
    return this.#handlers.get(type) ?? [];
  }

  setLogger(): this {
    return this;
  }
}
