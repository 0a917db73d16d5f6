import type {
  ErrorCode,
  EvaluationContext,
  JsonValue,
  Provider,
  ResolutionDetails,
} from '@openfeature/server-sdk';
import { shippedName } from '../match/shipped.ts';
import { flagNotFound, flagType } from '../messages.ts';
import { printClause } from '../parse/query.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { aText, checkOptions } from '../values/options.ts';
import { Flags } from './flags.ts';

export interface ProviderOptions {
  /** The dimension that gets the context's `targetingKey`, unless it has a value. Default `user`. */
  targetingKey?: string;
}

/** An OpenFeature provider for servers. A flag's key is a dotted path into the configuration. */
export class BigfigProvider implements Provider {
  readonly metadata = { name: 'bigfig' } as const;
  readonly runsOn = 'server';
  readonly #current: () => AnyConfig;
  readonly #idDimension: string;
  #flags: Flags;

  /** Takes a Config, or what `load` gives, whose reloads it then follows. */
  constructor(source: AnyConfig | { readonly current: AnyConfig }, options?: ProviderOptions) {
    this.#idDimension = checkOptions(options, { targetingKey: aText }).targetingKey ?? 'user';
    this.#current = () =>
      (source as { current?: AnyConfig } | undefined)?.current ?? (source as AnyConfig);
    this.#flags = new Flags(this.#current());
  }

  async resolveBooleanEvaluation(
    key: string,
    fallback: boolean,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<boolean>> {
    return this.#resolve(key, fallback, context, 'boolean');
  }

  async resolveStringEvaluation(
    key: string,
    fallback: string,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<string>> {
    return this.#resolve(key, fallback, context, 'string');
  }

  async resolveNumberEvaluation(
    key: string,
    fallback: number,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<number>> {
    return this.#resolve(key, fallback, context, 'number');
  }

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
    const context = {
      ...given,
      [this.#idDimension]: given[this.#idDimension] ?? given.targetingKey,
    };
    const { value, winner, isStatic } = this.#flags.evaluate(key, context);

    // The codes are spelt out, so that this entry needs nothing of the SDK at run time.
    const failure = (code: `${ErrorCode}`, errorMessage: string): ResolutionDetails<T> => ({
      value: fallback,
      reason: 'ERROR',
      errorCode: code as ErrorCode,
      errorMessage,
    });
    if (value === undefined) return failure('FLAG_NOT_FOUND', flagNotFound(key));
    if (typeof value !== type) return failure('TYPE_MISMATCH', flagType(key, type));
    if (!winner) return { value: value as T, reason: 'UNKNOWN' };

    const { clauses } = winner.section;
    if (clauses.length === 0) return { value: value as T, reason: isStatic ? 'STATIC' : 'DEFAULT' };
    const isSplit = clauses.some(({ dimension }) => shippedName(dimension.declared) === 'rollout');
    const variant = decodeURIComponent(clauses.map(printClause).join('&'));
    return { value: value as T, reason: isSplit ? 'SPLIT' : 'TARGETING_MATCH', variant };
  }
}
