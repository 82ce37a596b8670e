import * as S from 'effect/Schema';

/** Rows written inline, or the path of a table whose header names their keys. A stage sees the rows either way. */
export const table = <Row extends S.Top>(row: Row, description: string) =>
  S.Array(row).annotate({ description, 'x-table': true });

export interface NamedFile {
  /** As it is shown in messages. */
  readonly path: string;
  /** With line feeds only. */
  readonly text: string;
}

/** The path of a text file. A stage sees its text, which thus enters the cache key. */
export const textFile = (description: string) =>
  S.String.annotate({ description, 'x-file': true }) as unknown as S.Codec<NamedFile>;
