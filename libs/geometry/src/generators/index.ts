import { generateJacket } from './jacket.ts';
import { generateRow } from './row.ts';

// The engine reads each generator's options against the schema of its name before it hands them over.
export const generators = { row: generateRow, jacket: generateJacket } as Readonly<
  Record<string, (options: never) => object>
> as Readonly<Record<string, (options: unknown) => object>>;
