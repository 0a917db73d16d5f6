import type {
  ErrorCode,
  EvaluationContext,
  JsonValue,
  Provider,
  ResolutionDetails,
} from '@openfeature/server-sdk';
import { shippedOf } from '../match/shipped.ts';
import { flagNotFound, flagType } from '../messages.ts';
import { printClause } from '../parse/query.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { aText, checkOptions } from '../options.ts';
import { listenersOf } from '../read/reloads.ts';
import type { ReloadListener } from '../read/reloads.ts';
import { isPlain } from '../values/kinds.ts';
import { Events } from './events.ts';
import { Flags } from './flags.ts';

/** The options of `BigfigProvider`. */
export interface ProviderOptions {
  /**
   * The dimension that receives the context's `targetingKey`, unless the context already has an id
   * for that dimension. The default is `user`.
   */
  targetingKey?: string;
}

/**
 * An OpenFeature provider for `@openfeature/server-sdk`. A flag's key is a dotted path into the
 * configuration. A missing flag or one of another type does not throw: the result has your default
 * value and an error code.
 *
 * @example
 * ```js
 * import { OpenFeature } from '@openfeature/server-sdk';
 * import { Config } from 'bigfig';
 * import { BigfigProvider } from 'bigfig/openfeature';
 *
 * const fig = new Config({ ui: { beta: false, '__context?group=staff': { beta: true } } });
 * await OpenFeature.setProviderAndWait(new BigfigProvider(fig));
 * console.log(await OpenFeature.getClient().getBooleanValue('ui.beta', false, { group: 'staff' }));
 * // true
 * ```
 */
export class BigfigProvider implements Provider {
  /** The name that the SDK shows for this provider. */
  readonly metadata = { name: 'bigfig' } as const;
  /** Tells the SDK that this provider is for servers. */
  readonly runsOn = 'server';
  /**
   * Emits `PROVIDER_CONFIGURATION_CHANGED` after a successful reload, and `PROVIDER_STALE` after a
   * failed one.
   */
  readonly events: NonNullable<Provider['events']>;
  readonly #stopListening: () => void;
  readonly #current: () => AnyConfig;
  readonly #idDimension: string;
  #flags: Flags;

  /**
   * Takes a Config, or the result of `load`. With the latter, the provider follows each reload.
   * Throws if the source is neither, or if an option is invalid.
   */
  constructor(source: AnyConfig | { readonly current: AnyConfig }, options?: ProviderOptions) {
    this.#idDimension = checkOptions(options, { targetingKey: aText }).targetingKey ?? 'user';
    this.#current = () =>
      (source as { current?: AnyConfig } | undefined)?.current ?? (source as AnyConfig);
    this.#flags = new Flags(this.#current());

    const events = new Events();
    let isStale = false;
    const onReload: ReloadListener = (error) => {
      if (isStale && !error) events.emit('PROVIDER_READY');
      isStale = error !== undefined;
      if (error) events.emit('PROVIDER_STALE', { message: error.message });
      else events.emit('PROVIDER_CONFIGURATION_CHANGED');
    };
    listenersOf(source)?.add(onReload);
    this.events = events;
    this.#stopListening = () => listenersOf(source)?.delete(onReload);
  }

  /**
   * The SDK calls this when the provider is replaced or closed. The files are still watched until
   * you call `close` on the result of `load`.
   */
  async onClose(): Promise<void> {
    this.#stopListening();
  }

  /**
   * The SDK calls this for a boolean flag. It resolves with an error code if there is no such flag.
   */
  async resolveBooleanEvaluation(
    key: string,
    fallback: boolean,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<boolean>> {
    return this.#resolve(key, fallback, context, 'boolean');
  }

  /**
   * The SDK calls this for a string flag. It resolves with an error code if there is no such flag.
   */
  async resolveStringEvaluation(
    key: string,
    fallback: string,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<string>> {
    return this.#resolve(key, fallback, context, 'string');
  }

  /**
   * The SDK calls this for a number flag. It resolves with an error code if there is no such flag.
   */
  async resolveNumberEvaluation(
    key: string,
    fallback: number,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<number>> {
    return this.#resolve(key, fallback, context, 'number');
  }

  /**
   * The SDK calls this for an object flag. It resolves with an error code if there is no such flag.
   */
  async resolveObjectEvaluation<T extends JsonValue>(
    key: string,
    fallback: T,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<T>> {
    return this.#resolve(key, fallback, context, 'object');
  }

  #resolve<T>(
    key: string,
    fallback: T,
    given: EvaluationContext = {},
    type: string,
  ): ResolutionDetails<T> {
    const config = this.#current();
    if (this.#flags.config !== config) this.#flags = new Flags(config);
    const own = given[this.#idDimension];
    const isId = own != null && (!isPlain(own) || this.#flags.takesObjects(this.#idDimension));
    const context = { ...given, [this.#idDimension]: isId ? own : given.targetingKey };
    const { value, winner, isStatic } = this.#flags.evaluate(key, context);

    // The codes are strings and not the SDK's enum, so that the SDK is not imported at run time.
    const failure = (code: `${ErrorCode}`, errorMessage: string): ResolutionDetails<T> => ({
      value: fallback,
      reason: 'ERROR',
      errorCode: code as ErrorCode,
      errorMessage,
    });
    if (value === undefined) return failure('FLAG_NOT_FOUND', flagNotFound(key));
    if (typeof value !== type) return failure('TYPE_MISMATCH', flagType(key, type));
    if (!winner) return { value: value as T, reason: 'UNKNOWN', variant: 'unknown' };

    const { clauses } = winner.section;
    if (clauses.length === 0) {
      return { value: value as T, reason: isStatic ? 'STATIC' : 'DEFAULT', variant: 'default' };
    }
    const isSplit = clauses.some(
      ({ dimension }) => shippedOf(dimension.declared)?.name === 'rollout',
    );
    const variant = decodeURIComponent(clauses.map(printClause).join('&'));
    return { value: value as T, reason: isSplit ? 'SPLIT' : 'TARGETING_MATCH', variant };
  }
}
