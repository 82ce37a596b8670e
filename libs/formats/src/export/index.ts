export * from './csv.ts';
export * from './flatten.ts';
export * from './parquet.ts';
export * from './table.ts';
export * from './vtk.ts';
export * from './xlsx.ts';
export * from './xml.ts';
