import * as S from 'effect/Schema';

/** An expression that the stage evaluates again and again. */
export const formula = (description: string) => S.String.annotate({ description, 'x-formula': true });

export const quantity = (description: string) => S.Finite.annotate({ description, 'x-unit': 'any' });

export const quantityOrFormula = (description: string) =>
  quantity(description).annotate({ 'x-formula': true }) as unknown as S.Codec<number | string>;

export const text = (description: string) => S.String.annotate({ description });

export const seed = (description: string) =>
  S.Int.check(S.isBetween({ minimum: 0, maximum: 2 ** 31 - 1 })).annotate({ description });
